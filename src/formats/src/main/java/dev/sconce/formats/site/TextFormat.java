package dev.sconce.formats.site;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.sconce.support.Json;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The formats other than HTML that a template can write. */
public enum TextFormat {
  PLAIN("txt"),
  XML("xml|rss|atom|opml|svg"),
  JSON("json|webmanifest");

  private static final int MAX_DEPTH = 500;

  private final Pattern suffix;

  TextFormat(String suffixes) {
    suffix = Pattern.compile("(?i)\\.(" + suffixes + ")$");
  }

  /** The format that a file's name gives. */
  public static Optional<TextFormat> of(String name) {
    return Stream.of(values()).filter(format -> format.suffix.matcher(name).find()).findFirst();
  }

  /** Why a text is not of this format, with its line; empty if it is. */
  public Optional<String> flaw(String text) {
    return switch (this) {
      case PLAIN -> Optional.empty();
      case XML -> xmlFlaw(text);
      case JSON -> jsonFlaw(text);
    };
  }

  private static Optional<String> xmlFlaw(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      for (XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
          xml.hasNext(); ) {
        xml.next();
      }
      return Optional.empty();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      return Optional.of(cause + excerpt(text, e.getLocation().getLineNumber()));
    }
  }

  private static Optional<String> jsonFlaw(String text) {
    try {
      Json.readAny(text, MAX_DEPTH);
      return Optional.empty();
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      return Optional.of(
          e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "")
              + "."
              + excerpt(text, line)
              + " [[${…}]] writes its own quotes.");
    }
  }

  private static String excerpt(String text, int line) {
    String found = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("").strip();
    return " The line is: " + (found.length() > 100 ? found.substring(0, 100) + "…" : found);
  }
}
