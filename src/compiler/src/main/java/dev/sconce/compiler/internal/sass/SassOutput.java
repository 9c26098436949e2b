package dev.sconce.compiler.internal.sass;

import dev.sconce.compiler.internal.css.Origin;
import dev.sconce.compiler.internal.engine.SassResponse;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.sourcemap.Mappings;
import dev.sconce.compiler.internal.sourcemap.SourceMap;
import dev.sconce.support.Fault;
import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The CSS of one compilation, with its source map. */
final class SassOutput {
  private static final Pattern CHARSET = Pattern.compile("\uFEFF|@charset \"UTF-8\";");

  private final String css;
  private final Mappings mappings;
  private final List<@Nullable SassInput> sources = new ArrayList<>();

  SassOutput(SassResponse response, SassFiles files) {
    SourceMap map = SourceMap.parse(response.sourceMap());
    css = response.css();
    mappings = Mappings.decode(map.mappings(), css);
    map.sources().forEach(url -> sources.add(files.input(url)));
  }

  /** The result for the file whose CSS lies between two offsets, and that loaded {@code files}. */
  SassResult slice(int from, int to, List<SourceFile> files, List<Fault> warnings, Inputs inputs) {
    Matcher charset = CHARSET.matcher(css).region(from, to);
    String text = css.substring(charset.lookingAt() ? charset.end() : from, to).stripLeading();
    Origin origin = new Slice(to - text.length(), files);
    return new SassResult(text.stripTrailing(), origin, warnings, inputs.checksums());
  }

  private final class Slice implements Origin {
    private final int start;
    private final List<SourceFile> files;

    Slice(int start, List<SourceFile> files) {
      this.start = start;
      this.files = files;
    }

    @Override
    public Span locate(int offset) {
      int index = mappings.find(start + offset);
      SassInput input = index < 0 ? null : sources.get(mappings.source(index));
      if (input == null) {
        return files.get(0).span(0, 0);
      }
      int line = mappings.line(index);
      int column = mappings.column(index);
      return input.span(line, column, line, column);
    }

    @Override
    public List<SourceFile> files() {
      return files;
    }
  }
}
