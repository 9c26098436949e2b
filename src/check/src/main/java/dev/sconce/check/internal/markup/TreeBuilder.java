package dev.sconce.check.internal.markup;

import dev.sconce.support.SourceFile;
import dev.sconce.support.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;

/**
 * Makes a tree of the parser's events. The parser turns an inlined expression in HTML into an
 * element. Text in another mode, and comments, are parsed again here to the same end.
 */
final class TreeBuilder extends AbstractTemplateHandler {
  private static final Pattern PREFIXED = Pattern.compile("(?:data-(th|sc|layout)-|(\\w+):)(.+)");
  private static final Pattern INLINED = Pattern.compile("\\[[\\[(#]");

  private final MarkupParser parser;
  private final SourceFile source;
  private final String text;
  private final List<MarkupTag> tags = new ArrayList<>();
  private @Nullable MarkupTag open;
  private TemplateMode mode = TemplateMode.HTML;

  /** The offset after the last attribute. The parser gives no exact place for a made-up one. */
  private int cursor;

  TreeBuilder(MarkupParser parser, SourceFile source, String text) {
    this.parser = parser;
    this.source = source;
    this.text = text;
  }

  List<MarkupTag> tags() {
    return tags;
  }

  @Override
  public void handleStandaloneElement(IStandaloneElementTag tag) {
    add(tag);
  }

  @Override
  public void handleOpenElement(IOpenElementTag tag) {
    open = add(tag);
  }

  @Override
  public void handleCloseElement(ICloseElementTag tag) {
    if (!tag.isUnmatched() && open != null) {
      open = open.parent();
    }
  }

  @Override
  public void handleText(IText event) {
    if (mode == TemplateMode.HTML && INLINED.matcher(event).find()) {
      switch (inlining()) {
        case "javascript" -> inline(event, event.getText(), TemplateMode.JAVASCRIPT);
        case "css" -> inline(event, event.getText(), TemplateMode.CSS);
        case "text" -> inline(event, event.getText(), TemplateMode.TEXT);
        default -> {}
      }
    }
  }

  @Override
  public void handleComment(IComment event) {
    if (INLINED.matcher(event).find() && !inlining().equals("none")) {
      // A comment has expressions, but no elements of the textual syntax.
      inline(event, event.getContent().replace("[#", "[ ").replace("[/", "[ "), TemplateMode.TEXT);
    }
  }

  private String inlining() {
    for (MarkupTag tag = open; tag != null; tag = tag.parent()) {
      TagAttribute inline = tag.attribute("th", "inline");
      if (inline != null) {
        return inline.value().strip().toLowerCase(Locale.ROOT);
      }
    }
    return "html";
  }

  private void inline(ITemplateEvent event, String content, TemplateMode inner) {
    cursor = offset(event.getLine(), event.getCol());
    mode = inner;
    try {
      parser.parse(content, inner, null, this);
    } catch (TemplateEngineException e) {
      throw new TemplateProcessingException(
          "The inlined text is malformed: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          "",
          event.getLine(),
          event.getCol());
    }
    mode = TemplateMode.HTML;
  }

  private MarkupTag add(IProcessableElementTag event) {
    String name = event.getElementCompleteName();
    int start = cursor;
    boolean written = false;
    if (mode == TemplateMode.HTML) {
      int at = offset(event.getLine(), event.getCol());
      written = text.startsWith("<" + name, at);
      start = written ? at + 1 : Math.max(cursor, offset(event.getLine(), 1));
    }
    cursor = start;
    List<TagAttribute> attributes = new ArrayList<>();
    for (IAttribute attribute : event.getAllAttributes()) {
      attributes.add(attribute(attribute, written));
    }
    Span span = source.span(start, written ? start + name.length() : start);
    MarkupTag tag = new MarkupTag(name.toLowerCase(Locale.ROOT), span, attributes, open);
    tags.add(tag);
    return tag;
  }

  private TagAttribute attribute(IAttribute attribute, boolean written) {
    String name = attribute.getAttributeCompleteName().toLowerCase(Locale.ROOT);
    String raw = Objects.requireNonNullElse(attribute.getValue(), "");
    int start = written ? offset(attribute.getLine(), attribute.getCol()) : cursor;
    int from = written ? start + name.length() : start;
    int found = text.indexOf(raw, from);
    Span value = found < 0 ? source.span(from, from) : source.span(found, found + raw.length());
    cursor = value.end();
    // An attribute with no value is processed as null, where an empty one is an error.
    boolean isNull =
        attribute.getValue() == null && (name.startsWith("th:") || name.startsWith("data-th-"));
    Matcher parts = PREFIXED.matcher(name);
    boolean prefixed = parts.matches();
    return new TagAttribute(
        prefixed ? Objects.requireNonNullElse(parts.group(1), parts.group(2)) : "",
        prefixed ? parts.group(3) : name,
        isNull ? "null" : EscapedAttributeUtils.unescapeAttribute(mode, raw),
        written ? start : value.start(),
        value);
  }

  private int offset(int line, int column) {
    return source.offset(line - 1, column - 1);
  }
}
