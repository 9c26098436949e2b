package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.type.ClassFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that Spring Boot's static folders, WebJars and resource handlers serve. */
final class StaticFiles {
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final Pattern VERSIONED = Pattern.compile("^(/webjars/[^/]+)/[^/]+/");
  private static final String[] FOLDERS = {
    "classpath:/META-INF/resources/",
    "classpath:/resources/",
    "classpath:/static/",
    "classpath:/public/"
  };

  /** The path of each file. */
  final SortedSet<String> files = new TreeSet<>();

  /** The patterns that are served from places that cannot be listed. */
  final Set<String> patterns = new LinkedHashSet<>();

  private final CompiledProgram program;

  StaticFiles(CompiledProgram program) {
    BootSettings settings = program.settings;
    this.program = program;
    List<String> locations = new ArrayList<>(List.of("/"));
    locations.addAll(settings.withDefault("spring.web.resources.static-locations", FOLDERS));
    locations.addAll(settings.all("spring.resources.static-locations"));
    List<String> mapped =
        new ArrayList<>(settings.withDefault("spring.mvc.static-path-pattern", "/**"));
    mapped.addAll(settings.all("spring.webflux.static-path-pattern"));
    add(mapped, locations);
    add(
        settings.withDefault("spring.mvc.webjars-path-pattern", "/webjars/**"),
        List.of("classpath:" + WEBJARS));
    for (MethodCall call : program.calls("addResourceLocations")) {
      add(call.argument(0).texts(), call.last().strings());
    }
    if (program.classes.has("org/webjars/WebJarAssetLocator")
        || program.classes.has("org/webjars/WebJarVersionLocator")) {
      for (String file : List.copyOf(files.subSet("/webjars/", "/webjars0"))) {
        files.add(VERSIONED.matcher(file).replaceFirst("$1/"));
      }
    }
    if (files.contains("/index.html")) {
      files.add("/");
    }
  }

  private void add(Collection<String> mapped, Collection<String> locations) {
    for (String written : mapped) {
      String pattern = written.startsWith("/") ? written : "/" + written;
      String prefix = pattern.replaceFirst("\\*\\*$", "");
      for (String location : locations) {
        Optional<String> folder = BootSettings.onClassPath(location);
        if (!prefix.matches("[^*{\0]*/") || (folder.isEmpty() && !location.matches("/[^\0]*"))) {
          patterns.add(pattern);
        } else if (folder.isEmpty()) {
          add(prefix, asFolder(location.substring(1)), program.webRoot().keySet().stream());
        } else {
          String name = asFolder(folder.get());
          for (ClassFiles place : program.classes.all()) {
            if (program.modules.contains(place) || place.hasFolder(name)) {
              add(prefix, name, place.names());
            }
          }
        }
      }
    }
  }

  private void add(String prefix, String folder, Stream<String> names) {
    names
        .filter(name -> name.startsWith(folder))
        .forEach(name -> files.add(prefix + name.substring(folder.length())));
  }

  private static String asFolder(String path) {
    return path.isEmpty() || path.endsWith("/") ? path : path + "/";
  }
}
