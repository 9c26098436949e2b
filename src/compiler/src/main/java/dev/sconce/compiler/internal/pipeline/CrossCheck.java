package dev.sconce.compiler.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.sconce.compiler.internal.constants.ConstantsClass;
import dev.sconce.compiler.internal.scope.Exports;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.compiler.settings.Setting;
import dev.sconce.runtime.NameKind;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the faults that involve more than one sheet. */
final class CrossCheck {
  private static final int MOST_NAMED = 3;

  private final StyleProject project;
  private final SourceSnapshot snapshot;
  private final List<Sheet> modules;
  private final Map<String, ConstantsClass> javaClasses;
  private final List<Fault> diagnostics = new ArrayList<>();

  private record Owner(Sheet sheet, String name) {}

  CrossCheck(StyleProject project, SourceSnapshot snapshot, List<Sheet> sheets) {
    this.project = project;
    this.snapshot = snapshot;
    this.modules = sheets.stream().filter(sheet -> !sheet.entry().isGlobal()).toList();
    Map<String, String> packages = new HashMap<>();
    for (Sheet sheet : modules) {
      if (sheet.entry().isOwnModule()) {
        packages.put(sheet.entry().key(), project.basePackage(sheet.entry()));
      }
    }
    this.javaClasses = ConstantsClass.assign(packages);
  }

  Map<String, ConstantsClass> javaClasses() {
    return javaClasses;
  }

  List<Fault> diagnostics() {
    for (NameKind kind : NameKind.values()) {
      collisions(kind);
    }
    repeatedPartials();
    sharedJavaClasses();
    return diagnostics;
  }

  private void collisions(NameKind kind) {
    int count =
        modules.stream()
            .mapToInt(sheet -> sheet.exports().names().getOrDefault(kind, Map.of()).size())
            .sum();
    Map<String, Owner> owners = new HashMap<>(2 * count);
    for (Sheet sheet : modules) {
      boolean reported = false;
      for (Map.Entry<String, String> name :
          sheet.exports().names().getOrDefault(kind, Map.of()).entrySet()) {
        String generated = Exports.own(name.getValue());
        Owner other = owners.putIfAbsent(generated, new Owner(sheet, name.getKey()));
        if (other != null && !reported) {
          reported = true;
          diagnostics.add(collision(new Owner(sheet, name.getKey()), other, generated));
        }
      }
    }
  }

  private Fault collision(Owner one, Owner other, String generated) {
    boolean hashed =
        project.settings().get(Setting.SHORT_NAMES)
            || project.settings().get(Setting.PATTERN).contains("[hash]");
    return Fault.error(
        FaultCode.COLLISION,
        one.sheet().entry().path(),
        "\"%s\" here and \"%s\" in %s both become \"%s\"."
            .formatted(one.name(), other.name(), label(other.sheet()), generated),
        hashed ? "Raise hash-length, or change the salt." : "Put [hash] in the pattern.");
  }

  private void repeatedPartials() {
    Map<Path, List<Sheet>> emitters = new LinkedHashMap<>();
    for (Sheet sheet : modules) {
      sheet
          .partials()
          .keySet()
          .forEach(
              partial -> emitters.computeIfAbsent(partial, key -> new ArrayList<>()).add(sheet));
    }
    emitters.forEach(
        (partial, sheets) -> {
          if (sheets.size() > 1) {
            int start = requireNonNull(sheets.get(0).partials().get(partial));
            diagnostics.add(
                snapshot
                    .source(partial)
                    .span(start, start + 1)
                    .warning(
                        FaultCode.REPEATED_CSS,
                        "The CSS of this partial is emitted by %s modules: %s."
                            .formatted(sheets.size(), labels(sheets)),
                        "Move it into a mixin, a global sheet, or a module to compose from."));
          }
        });
  }

  private void sharedJavaClasses() {

    for (Sheet sheet : modules) {
      ConstantsClass type = javaClasses.get(sheet.entry().key());
      if (type != null && !type.simpleName().endsWith(ConstantsClass.SUFFIX)) {
        diagnostics.add(
            snapshot
                .source(sheet.entry().path())
                .span(0, 0)
                .warning(
                    FaultCode.CONSTANT_CLASH,
                    "Another module in its folder has a name so alike that this one's Java class is "
                        + type.simpleName()
                        + ".",
                    "Rename one of them."));
      }
    }
  }

  private String labels(List<Sheet> sheets) {
    String named =
        sheets.stream().limit(MOST_NAMED).map(this::label).collect(Collectors.joining(", "));
    return sheets.size() > MOST_NAMED ? named + " and more" : named;
  }

  private String label(Sheet sheet) {
    return project.label(sheet.entry().path());
  }
}
