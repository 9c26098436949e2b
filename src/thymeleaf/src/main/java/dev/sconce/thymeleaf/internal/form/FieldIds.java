package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Render;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The ids of the fields in one render. They are the ids that Spring would give, with a suffix where
 * another form or another render could have the same. An error summary can link to a field before
 * or after the field is rendered.
 */
final class FieldIds {
  private final Render render;

  /** By path, the ids that an error summary links to, and that no element has yet. */
  private final Map<String, String> reserved = new HashMap<>();

  /** By path, the id of the field's first control. */
  private final Map<String, String> rendered = new HashMap<>();

  private FieldIds(Render render) {
    this.render = render;
  }

  static FieldIds of(Render render) {
    return render.state(FieldIds.class, () -> new FieldIds(render));
  }

  /** The id for a link to a field. If the field is not rendered yet, this reserves one. */
  String linkTo(SpringBinding field) {
    String id = rendered.get(field.path());
    return id == null ? reserved.computeIfAbsent(field.path(), unused -> newId(field)) : id;
  }

  /** The field's reserved id, if any. The caller must give it to an element. */
  Optional<String> takeReserved(SpringBinding field) {
    return Optional.ofNullable(reserved.remove(field.path()));
  }

  /** An id for the field's one control, or for its group. */
  String take(SpringBinding field) {
    return takeReserved(field).orElseGet(() -> newId(field));
  }

  /** An id for a checkbox or radio button, from the sequence that {@code #ids} also reads. */
  String next(SpringBinding field) {
    String baseId = baseId(field);
    return baseId
        + render.context().getIdentifierSequences().getAndIncrementIDSeq(baseId)
        + suffix(field);
  }

  /** A prefix for the ids of a component that shows the field, such as its error's. */
  String prefix(SpringBinding field, String component) {
    String name = component + "-" + baseId(field);
    return "sc-" + name + "-" + render.ids().count(name) + suffix(field);
  }

  private String suffix(SpringBinding field) {
    return FieldSuffix.of(render).forField(field.name());
  }

  void recordRendered(SpringBinding field, String id) {
    rendered.putIfAbsent(field.path(), id);
  }

  private String newId(SpringBinding field) {
    String baseId = baseId(field);
    int count = render.ids().count("field:" + baseId);
    return baseId + (count == 1 ? "" : "-" + count) + suffix(field);
  }

  /**
   * Spring drops the brackets. Spaces from a map key are replaced too, as they separate ids in
   * lists.
   */
  private static String baseId(SpringBinding field) {
    return field.name().replaceAll("[\\[\\]]", "").replaceAll("\\s", "-");
  }
}
