package dev.sconce.check.internal.markup;

import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of a template. Each is equal only to itself. */
public final class MarkupTag {
  private final String name;
  private final Span span;
  private final List<TagAttribute> attributes;
  private final @Nullable MarkupTag parent;
  private final List<MarkupTag> children = new ArrayList<>();

  MarkupTag(String name, Span span, List<TagAttribute> attributes, @Nullable MarkupTag parent) {
    this.name = name;
    this.span = span;
    this.attributes = attributes;
    this.parent = parent;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  /** In small letters. */
  public String name() {
    return name;
  }

  /** Where its name stands. */
  public Span span() {
    return span;
  }

  public List<TagAttribute> attributes() {
    return attributes;
  }

  public List<MarkupTag> children() {
    return children;
  }

  public @Nullable TagAttribute attribute(String prefix, String attributeName) {
    for (TagAttribute attribute : attributes) {
      if (attribute.prefix().equals(prefix) && attribute.name().equals(attributeName)) {
        return attribute;
      }
    }
    return null;
  }

  public boolean has(String prefix, String attributeName) {
    return attribute(prefix, attributeName) != null;
  }

  public boolean isOutermost() {
    return parent == null;
  }

  @Nullable MarkupTag parent() {
    return parent;
  }

  /** Itself and the elements around it, from the inside out. */
  public Stream<MarkupTag> ancestry() {
    return Stream.iterate(this, tag -> tag != null, tag -> tag.parent);
  }
}
