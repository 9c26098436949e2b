package dev.sconce.check.internal.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One place at which an application renders a template.
 *
 * @param name as the application gives it, such as {@code owners/list} or {@code list :: rows}. A
 *     star stands for a part that is computed
 * @param inner in a site, the templates that this layout shows inside it, from the outside in
 * @param open why it may have other variables too, as {@code Type.Unknown} gives a reason; or empty
 * @param required whether it is certain that a template of this name is rendered, so that a missing
 *     one is an error
 * @param file the source file that names it, or else the class file
 * @param line counted from 1; or 0
 */
public record View(
    String name,
    List<String> inner,
    Map<String, Supplied> model,
    String open,
    boolean required,
    Path file,
    int line) {
  /** A view that is one template. */
  public View(
      String name,
      Map<String, Supplied> model,
      String open,
      boolean required,
      Path file,
      int line) {
    this(name, List.of(), model, open, required, file, line);
  }
}
