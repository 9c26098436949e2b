package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Render;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The ids of the fields in one render. They are Spring's, unless another form or another render may
 * have the same. A list of errors can link to a field before or after that is rendered.
 */
final class FieldIds {
  private final Render render;

  /** By path, the ids that a list of errors has linked to and no element has yet. */
  private final Map<String, String> awaited = new HashMap<>();

  /** By path, the id of the field's first control. */
  private final Map<String, String> rendered = new HashMap<>();

  private FieldIds(Render render) {
    this.render = render;
  }

  static FieldIds of(Render render) {
    return render.state(FieldIds.class, () -> new FieldIds(render));
  }

  /** The id that a link to a field must name. */
  String linkTo(SpringBinding field) {
    String id = rendered.get(field.path());
    return id == null ? awaited.computeIfAbsent(field.path(), unused -> fresh(field)) : id;
  }

  /** The id that a link already names, if any. The caller must give it to an element. */
  Optional<String> takeAwaited(SpringBinding field) {
    return Optional.ofNullable(awaited.remove(field.path()));
  }

  /** An id for the field's one control, or for its group. */
  String take(SpringBinding field) {
    return takeAwaited(field).orElseGet(() -> fresh(field));
  }

  /** An id for a checkbox or radio button, from the sequence that {@code #ids} also reads. */
  String next(SpringBinding field) {
    String stem = stem(field);
    return stem
        + render.context().getIdentifierSequences().getAndIncrementIDSeq(stem)
        + render.ids().fieldSuffix();
  }

  void noteRendered(SpringBinding field, String id) {
    rendered.putIfAbsent(field.path(), id);
  }

  private String fresh(SpringBinding field) {
    String stem = stem(field);
    int count = render.ids().count("field:" + stem);
    return stem + (count == 1 ? "" : "-" + count) + render.ids().fieldSuffix();
  }

  /** Spring drops the brackets. A map's key may also have spaces, which a list of ids cannot. */
  private static String stem(SpringBinding field) {
    return field.name().replaceAll("[\\[\\]]", "").replaceAll("\\s", "-");
  }
}
