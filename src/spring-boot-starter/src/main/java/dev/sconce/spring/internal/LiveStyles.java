package dev.sconce.spring.internal;

import dev.sconce.formats.library.Library;
import dev.sconce.support.ClassLoaders;
import dev.sconce.support.Json;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Compiles edited styles, and checks edited templates, before a page is answered. The compiler and
 * the check come from the build's own jars, which the build lists beside each folder of classes
 * that it builds.
 */
final class LiveStyles implements HandlerInterceptor, Closeable {
  private static final String REBUILD = "dev.sconce.tooling.internal.Rebuild";
  private static final String RECHECK = "dev.sconce.tooling.internal.Recheck";
  private static final Log LOG = LogFactory.getLog(LiveStyles.class);

  /** The last warnings of each check. It is static so that a restart does not repeat them. */
  private static final Map<Path, List<String>> WARNED = new ConcurrentHashMap<>();

  private final List<Callable<?>> rebuilds = new ArrayList<>();
  private final Deque<Closeable> open = new ArrayDeque<>();

  LiveStyles(ClassLoader application) throws IOException {
    for (Path description : besideClasses(application, Library.REBUILD)) {
      load(
          description,
          (plugin, json) ->
              plugin.loadClass(REBUILD).getConstructor(byte[].class).newInstance(json));
    }
    for (Path description : besideClasses(application, Library.RECHECK)) {
      Consumer<List<String>> log = warnings -> logNew(description, warnings);
      load(
          description,
          (plugin, json) ->
              plugin
                  .loadClass(RECHECK)
                  .getConstructor(byte[].class, Consumer.class)
                  .newInstance(json, log));
    }
  }

  /** Makes a {@link Callable} that returns errors, from the build's classes and its description. */
  private interface Step {
    Object create(ClassLoader plugin, byte[] json) throws ReflectiveOperationException;
  }

  private static List<Path> besideClasses(ClassLoader application, String name) throws IOException {
    return Collections.list(application.getResources("")).stream()
        .filter(folder -> folder.getProtocol().equals("file"))
        .map(
            folder ->
                Path.of(URI.create(folder.toString().replace(" ", "%20"))).resolveSibling(name))
        .distinct()
        .filter(Files::exists)
        .toList();
  }

  private void load(Path description, Step step) throws IOException {
    byte[] json = Files.readAllBytes(description);
    List<String> jars = Json.strings(Json.object(Json.read(json), "it").get("jars"), "jars");
    URLClassLoader plugin =
        ClassLoaders.of(jars.stream().map(Path::of).toList(), ClassLoader.getPlatformClassLoader());
    open.push(plugin);
    try {
      Object rebuild = step.create(plugin, json);
      if (rebuild instanceof Closeable closeable) {
        open.push(closeable);
      }
      rebuilds.add((Callable<?>) rebuild);
    } catch (ReflectiveOperationException e) {
      throw new IOException(description + " is out of date. Run mvn process-classes.", e);
    }
  }

  private static void logNew(Path description, List<String> warnings) {
    List<String> before = Objects.requireNonNullElse(WARNED.put(description, warnings), List.of());
    warnings.stream().filter(warning -> !before.contains(warning)).forEach(LOG::warn);
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws Exception {
    String accepted =
        Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), MediaType.ALL_VALUE);
    boolean page =
        accepted.contains(MediaType.TEXT_HTML_VALUE) || accepted.equals(MediaType.ALL_VALUE);
    if (!page
        || handler instanceof FileHandler
        || request.getDispatcherType() != DispatcherType.REQUEST) {
      return true;
    }
    for (Callable<?> rebuild : rebuilds) {
      String errors = String.valueOf(rebuild.call());
      if (!errors.isEmpty()) {
        response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().println(errors);
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    while (!open.isEmpty()) {
      open.pop().close();
    }
  }
}
