package dev.sconce.compiler.internal.css;

import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.List;

/** Maps an offset in some CSS back to the file that the user wrote. */
public interface Origin {
  /** Where the token at {@code offset} was written; after Sass, where its statement was. */
  Span locate(int offset);

  /** Every file that contributed to the CSS, the entry first. */
  List<SourceFile> files();

  /** The origin of CSS that is the file's own text. */
  static Origin of(SourceFile file) {
    return new Origin() {
      @Override
      public Span locate(int offset) {
        return file.span(offset, offset);
      }

      @Override
      public List<SourceFile> files() {
        return List.of(file);
      }
    };
  }
}
