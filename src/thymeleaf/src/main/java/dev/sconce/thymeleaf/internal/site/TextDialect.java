package dev.sconce.thymeleaf.internal.site;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.sconce.formats.site.TextFormat;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.inline.IInliner;
import org.thymeleaf.model.ICDATASection;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.cdatasection.AbstractCDATASectionProcessor;
import org.thymeleaf.processor.cdatasection.ICDATASectionStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.inline.AbstractStandardInliner;
import org.thymeleaf.standard.inline.StandardXMLInliner;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardInliningCDATASectionProcessor;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.xml.XmlEscape;

/**
 * Thymeleaf's standard dialect, except that {@code [[…]]} in a textual template is not escaped for
 * HTML. It is written verbatim in plain text and in XML's CDATA, and as a JSON value in JSON.
 */
final class TextDialect extends StandardDialect {
  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    Set<IProcessor> processors = new LinkedHashSet<>(super.getProcessors(prefix));
    processors.removeIf(
        one ->
            one instanceof StandardTextTagProcessor && one.getTemplateMode() == TemplateMode.TEXT);
    processors.add(new Text(prefix));
    processors.removeIf(StandardInliningCDATASectionProcessor.class::isInstance);
    processors.add(new CharacterData());
    return processors;
  }

  private static final class Text extends AbstractStandardExpressionAttributeTagProcessor {
    Text(String prefix) {
      super(
          TemplateMode.TEXT,
          prefix,
          StandardTextTagProcessor.ATTR_NAME,
          StandardTextTagProcessor.PRECEDENCE,
          true,
          false);
    }

    @Override
    protected void doProcess(
        ITemplateContext context,
        IProcessableElementTag tag,
        AttributeName name,
        String expression,
        @Nullable Object value,
        IElementTagStructureHandler handler) {
      boolean isJson =
          TextFormat.of(context.getTemplateStack().get(0).getTemplate())
              .equals(Optional.of(TextFormat.JSON));
      handler.setBody(isJson ? json(value) : Objects.toString(value, ""), false);
    }
  }

  private static final class CharacterData extends AbstractCDATASectionProcessor {
    /** The places in a value where its characters, or its neighbours, could complete a "]]>". */
    private static final Pattern BREAK = Pattern.compile("(?<=^|^]|]])(?=>)|(?<=])\\z");

    CharacterData() {
      super(TemplateMode.XML, StandardInliningCDATASectionProcessor.PRECEDENCE);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, ICDATASection section, ICDATASectionStructureHandler handler) {
      IInliner inliner = context.getInliner();
      if (inliner instanceof StandardXMLInliner) {
        inliner =
            new AbstractStandardInliner(context.getConfiguration(), TemplateMode.XML) {
              @Override
              protected String produceEscapedOutput(@Nullable Object value) {
                // Escaping takes out the characters that XML cannot hold.
                String text =
                    XmlEscape.unescapeXml(XmlEscape.escapeXml10(Objects.toString(value, "")));
                return BREAK.matcher(text).replaceAll("]]><![CDATA[");
              }
            };
      }
      CharSequence inlined = inliner == null ? null : inliner.inline(context, section);
      if (inlined != null) {
        handler.setContent(inlined);
      }
    }
  }

  private static String json(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> json(String.valueOf(entry.getKey())) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(TextDialect::json).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof Object[] items) {
      return json(Arrays.asList(items));
    } else if (value == null || value instanceof Boolean || value instanceof Number) {
      return String.valueOf(value);
    }
    String text =
        value instanceof OffsetDateTime time
            ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
            : value.toString();
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
