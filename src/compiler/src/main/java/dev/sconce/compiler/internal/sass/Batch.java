package dev.sconce.compiler.internal.sass;

import dev.sconce.compiler.internal.engine.EngineException;
import dev.sconce.compiler.internal.engine.SassPool;
import dev.sconce.compiler.internal.engine.SassResponse;
import dev.sconce.compiler.internal.engine.Stylesheet;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.Packages;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.compiler.internal.source.SourceSnapshot;
import dev.sconce.support.FaultException;
import dev.sconce.support.SourceFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compiles many files at once, so that the partials which they share are evaluated once.
 *
 * <p>Each file is loaded by {@code @use}, as a module with its own scope. It can then differ from a
 * compilation of its own only through the modules that it shares. So it is admitted only if nothing
 * that it loads can change a shared module ({@link SideEffects}), and the batch's result is used
 * only if the shared modules emit no CSS and the engine reports no warning or error.
 */
final class Batch {
  private static final String MARK = "/*sconce:next*/";

  private final SearchPath searchPath;
  private final SourceSnapshot snapshot;
  private final Map<Path, SideEffects> partialEffects = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  /** An admitted file; {@code files} has it first, then all that it loads. */
  private record Member(SassJob job, List<SourceFile> files, Inputs inputs) {}

  Batch(SearchPath searchPath, SourceSnapshot snapshot) {
    this.searchPath = searchPath;
    this.snapshot = snapshot;
  }

  /** Adds the job, if it is safe to. */
  void offer(SassJob job) {
    Inputs inputs = new Inputs(snapshot);
    try {
      SourceFile entry = inputs.source(job.path());
      Map<SourceFile, SideEffects> files = new LinkedHashMap<>();
      if (follow(entry, SideEffects.of(job.prelude() + entry.text()), files, inputs)
          && !assignsAcrossFiles(files.values())) {
        members.add(new Member(job, List.copyOf(files.keySet()), inputs));
      }
    } catch (FaultException reportedWhenCompiledAlone) {
      // The job is left out of the batch, and compiled alone.
    }
  }

  private boolean follow(
      SourceFile file, SideEffects effects, Map<SourceFile, SideEffects> files, Inputs inputs) {
    if (files.putIfAbsent(file, effects) != null) {
      return true;
    }
    if (!effects.isolated() || Stylesheet.Syntax.of(file.path()) != Stylesheet.Syntax.SCSS) {
      return false;
    }
    for (String address : effects.loads()) {
      if (address.startsWith("sass:")) {
        continue;
      }
      SearchPath.Resolver resolver = SassResolver.of(inputs, false);
      Path path = searchPath.find(file.path(), address, resolver);
      if (path == null) {
        path =
            searchPath
                .packages()
                .find(file.path(), address, Packages.Wanted.SASS, inputs, resolver);
      }
      if (path == null) {
        return false;
      }
      SourceFile partial = inputs.source(path);
      SideEffects its = partialEffects.computeIfAbsent(path, key -> SideEffects.of(partial.text()));
      if (!follow(partial, its, files, inputs)) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean assignsAcrossFiles(Collection<SideEffects> files) {
    for (SideEffects file : files) {
      for (SideEffects other : file.usesAll() ? files : List.<SideEffects>of()) {
        if (other != file && !Collections.disjoint(file.assigned(), other.assigned())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The members' results; none if the result cannot be used, and each must be compiled alone. */
  Map<Path, SassResult> compile(SassPool pool, Duration limit) throws EngineException {
    if (members.size() < 2) {
      return Map.of();
    }
    SassFiles files = new SassFiles(searchPath, new Inputs(snapshot));
    SassResponse response = pool.compile(index(files), files, limit);
    String css = response.css();
    if (!response.log().isEmpty() || !css.startsWith(MARK)) {
      return Map.of();
    }
    SassOutput output = new SassOutput(response, files);
    Map<Path, SassResult> results = new HashMap<>();
    int mark = 0;
    for (Member member : members) {
      int from = mark + MARK.length();
      mark = css.indexOf(MARK, from);
      if (mark < 0) {
        return Map.of();
      }
      results.put(
          member.job().path(),
          output.slice(from, mark, member.files(), List.of(), member.inputs()));
    }
    return mark + MARK.length() == css.length() ? results : Map.of();
  }

  /**
   * The batch's entry file. It loads every shared file, then each member between marker comments.
   */
  private Stylesheet index(SassFiles files) {
    Set<SourceFile> shared = new LinkedHashSet<>();
    members.forEach(member -> shared.addAll(member.files().subList(1, member.files().size())));
    StringBuilder text = new StringBuilder();
    for (SourceFile file : shared) {
      use(text, files.url(file.path()));
    }
    for (Member member : members) {
      use(text.append(MARK).append('\n'), files.entry(member.job()).url());
    }
    return new Stylesheet("batch:index", text.append(MARK).toString(), Stylesheet.Syntax.SCSS);
  }

  private static void use(StringBuilder text, String url) {
    String namespace = "m" + text.length();
    text.append("@use \"").append(url).append("\" as ").append(namespace).append(";\n");
  }
}
