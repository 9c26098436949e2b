package dev.sconce.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The words that Sconce itself shows to a page's visitors. The word {@code close} is the user's
 * message {@code sconce.close}, or else Sconce's own in that language, or else in English.
 *
 * @param messages gives the user's message for a key, or null
 */
public record Words(Locale locale, Function<String, @Nullable String> messages) {
  public static final String PREFIX = "sconce.";
  public static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "pt", "ja", "zh");

  private static final Map<String, Map<String, String>> DEFAULTS = new ConcurrentHashMap<>();
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  public static final Set<String> NAMES = defaults("en").keySet();
  public static final Words ENGLISH = new Words(Locale.ENGLISH, key -> null);

  /** One of the {@link #NAMES}, with the values in place of {@code {0}} and so on. */
  public String get(String name, @Nullable Object... values) {
    String key = PREFIX + name;
    String text = messages.apply(key);
    // Spring can be set to give a missing message's key as its text.
    if (text == null || text.equals(key)) {
      String language = LANGUAGES.contains(locale.getLanguage()) ? locale.getLanguage() : "en";
      text = Objects.requireNonNull(defaults(language).get(name), name);
    }
    return values.length == 0 ? text : fill(text, values);
  }

  /** The words whose names begin with {@code group} and a dot, by the rest of their names. */
  public Map<String, String> group(String group) {
    Map<String, String> words = new TreeMap<>();
    for (String name : NAMES) {
      if (name.startsWith(group + ".")) {
        words.put(name.substring(group.length() + 1), get(name));
      }
    }
    return words;
  }

  private static String fill(String text, @Nullable Object[] values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              int index = Integer.parseInt(found.group(1));
              return Matcher.quoteReplacement(
                  index < values.length ? String.valueOf(values[index]) : found.group());
            });
  }

  static Map<String, String> defaults(String language) {
    return DEFAULTS.computeIfAbsent(language, Words::read);
  }

  private static Map<String, String> read(String language) {
    Properties file = new Properties();
    try (InputStream in = Words.class.getResourceAsStream("words/" + language + ".properties")) {
      file.load(new InputStreamReader(Objects.requireNonNull(in, language), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> words = new TreeMap<>();
    for (String key : file.stringPropertyNames()) {
      words.put(key.substring(PREFIX.length()), file.getProperty(key));
    }
    return words;
  }
}
