package dev.sconce.compiler.internal.pipeline;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Rule;
import dev.sconce.compiler.internal.sass.SassOutline;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the partials that emit rules, which every sheet that loads them duplicates. */
final class Partials {
  private final Map<SourceFile, SassOutline> outlines = new HashMap<>();

  /** Each such file, with the offset of its first rule in the sheet. */
  Map<Path, Integer> emittedBy(Path sheet, List<Node> nodes) {
    Map<Path, Integer> emitted = new LinkedHashMap<>();
    for (Node node : nodes) {
      if (node instanceof Rule || (node instanceof AtRule rule && rule.body() != null)) {
        Span span = node.first().origin().locate(node.first().offset());
        Path file = span.file().path();
        if (!file.equals(sheet)
            && !emitted.containsKey(file)
            && !outlines
                .computeIfAbsent(span.file(), SassOutline::new)
                .isInDefinition(span.start())) {
          emitted.put(file, span.start());
        }
      }
    }
    return emitted;
  }
}
