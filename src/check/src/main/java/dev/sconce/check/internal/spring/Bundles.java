package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.model.MessageKeys;
import dev.sconce.check.internal.type.ClassFiles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the keys of an application's message bundles. */
final class Bundles {
  private static final String SOURCE = "org/springframework/context/MessageSource";
  private static final String RESOLVER = "org/thymeleaf/messageresolver/IMessageResolver";
  private static final String LANGUAGE = "(?:_([a-z]{2,3}(?:_[A-Za-z0-9]+)*))?\\.properties";

  private final Set<String> fallback = new TreeSet<>();
  private final SortedMap<String, Set<String>> byLanguage = new TreeMap<>();
  private boolean complete = true;

  private Bundles() {}

  static MessageKeys read(Configuration configuration) {
    String templates = configuration.templates.prefix();
    CompiledProgram program = configuration.program;
    BootSettings settings = configuration.settings;
    Set<String> names = new LinkedHashSet<>();
    for (MethodCall call : program.calls("setBasename", "setBasenames", "addBasenames")) {
      names.addAll(call.last().strings());
    }
    boolean bean = configuration.beans.containsKey("messageSource");
    Bundles bundles = new Bundles();
    bundles.complete = !(bean && names.isEmpty()) && !hasOtherSources(configuration);
    if (!bean) {
      names.addAll(settings.withDefault("spring.messages.basename", "messages"));
    }
    names.forEach(name -> bundles.readBundle(program, name));
    if (bundles.fallback.isEmpty() && settings.incomplete()) {
      bundles.complete = false;
    }
    // Thymeleaf also reads a file beside each template. Any template is taken to have its keys.
    for (ClassFiles files : program.modules) {
      files
          .names()
          .filter(name -> !templates.isEmpty() && name.startsWith(templates))
          .filter(name -> name.endsWith(".properties"))
          .forEach(name -> bundles.readFile(files, name, bundles.fallback));
    }
    bundles.inherit();
    return new MessageKeys(bundles.fallback, bundles.byLanguage, bundles.complete);
  }

  private static boolean hasOtherSources(Configuration configuration) {
    return configuration.xml
        || configuration.implementsOwn(SOURCE)
        || configuration.beansOf(RESOLVER).findAny().isPresent()
        || configuration
            .settings
            .all("spring.messages.use-code-as-default-message")
            .contains("true")
        || !configuration.settings.all("spring.messages.common-messages").isEmpty()
        || configuration.program.refersTo(
            "setParentMessageSource",
            "setCommonMessages",
            "setMessageResolver",
            "addMessageResolver",
            "setMessageResolvers");
  }

  private void readBundle(CompiledProgram program, String basename) {
    String base = BootSettings.onClassPath(basename).orElse(basename).replaceFirst("^/", "");
    if (base.contains(":") || base.contains(ANY) || base.startsWith("WEB-INF/")) {
      complete = false;
      return;
    }
    // ResourceBundle reads a dot as a slash, and Spring's reloadable source does not.
    for (String path : new LinkedHashSet<>(List.of(base, base.replace('.', '/')))) {
      Pattern pattern = Pattern.compile(Pattern.quote(path) + LANGUAGE);
      String folder = path.substring(0, path.lastIndexOf('/') + 1);
      for (ClassFiles files : program.classes.all()) {
        boolean own = program.modules.contains(files);
        complete &= !own || files.read(path + ".xml") == null;
        if (own
            || files.read(path + ".properties") != null
            || (!folder.isEmpty() && files.hasFolder(folder))) {
          for (String name : files.names().filter(name -> name.startsWith(path)).toList()) {
            Matcher file = pattern.matcher(name);
            if (file.matches()) {
              readFile(files, name, keys(file.group(1)));
            }
          }
        }
      }
    }
  }

  private Set<String> keys(@Nullable String language) {
    return language == null
        ? fallback
        : byLanguage.computeIfAbsent(language, first -> new TreeSet<>());
  }

  private void readFile(ClassFiles files, String name, Set<String> keys) {
    try {
      keys.addAll(BootSettings.properties(BootSettings.text(files, name)).stringPropertyNames());
    } catch (IllegalArgumentException malformed) {
      complete = false;
    }
  }

  private void inherit() {
    byLanguage.forEach(
        (language, keys) ->
            byLanguage.forEach(
                (wider, more) -> {
                  if (language.startsWith(wider + "_")) {
                    keys.addAll(more);
                  }
                }));
  }
}
