package dev.sconce.spring.internal;

import dev.sconce.formats.library.Library;
import dev.sconce.support.ClassLoaders;
import dev.sconce.support.Json;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Compiles edited styles before a page is answered. The compiler comes from the build's own jars,
 * which the build lists beside each folder of classes that it builds.
 */
final class LiveStyles implements HandlerInterceptor, Closeable {
  private static final String REBUILD = "dev.sconce.tooling.internal.Rebuild";

  private final List<Callable<?>> rebuilds = new ArrayList<>();
  private final Deque<Closeable> open = new ArrayDeque<>();

  LiveStyles(ClassLoader application) throws IOException {
    for (Path root : Library.foldersOn(application)) {
      // The description lies beside the folder of classes.
      Path description = root.resolve("../../..").normalize().resolve(Library.REBUILD);
      if (Files.exists(description)) {
        load(description);
      }
    }
  }

  private void load(Path description) throws IOException {
    byte[] json = Files.readAllBytes(description);
    List<String> jars = Json.strings(Json.object(Json.read(json), "it").get("jars"), "jars");
    URLClassLoader plugin =
        ClassLoaders.of(jars.stream().map(Path::of).toList(), ClassLoader.getPlatformClassLoader());
    open.push(plugin);
    try {
      Object rebuild = plugin.loadClass(REBUILD).getConstructor(byte[].class).newInstance(json);
      open.push((Closeable) rebuild);
      rebuilds.add((Callable<?>) rebuild);
    } catch (ReflectiveOperationException e) {
      throw new IOException(description + " is out of date. Run mvn compile.", e);
    }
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
