package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.model.View;
import dev.sconce.check.internal.type.ClassIndex;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The views and variables that Spring gives with no handler of the application's. */
final class DefaultViews {
  private static final Type UNKNOWN = new Type.Unknown("Spring gives it");

  private static final Map<String, Type> ERROR =
      Map.of(
          "timestamp", UNKNOWN,
          "status", Types.INTEGER,
          "error", Types.STRING,
          "exception", Types.STRING,
          "message", Types.STRING,
          "errors", UNKNOWN,
          "trace", Types.STRING,
          "path", Types.STRING);

  private static final String CSRF = "org/springframework/security/web/csrf/CsrfToken";

  private DefaultViews() {}

  /** Adds the views of view controllers, and gives their paths. A handler's path wins. */
  static Set<String> addViewControllers(CompiledProgram program, Set<String> handled, Views views) {
    Map<String, CodeSite> unnamed = new LinkedHashMap<>();

    List<MethodCall> calls = program.calls("addViewController");
    calls.forEach(call -> call.last().texts().forEach(path -> unnamed.put(path, call.site())));
    Set<String> paths = Set.copyOf(unnamed.keySet());
    for (MethodCall call : calls.isEmpty() ? calls : program.calls("setViewName")) {
      if (call.owner().endsWith("/ViewControllerRegistration")) {
        Set<String> mapped = call.argument(0).texts();
        unnamed.keySet().removeAll(mapped);
        for (String name : call.last().texts()) {
          views.add(name, new Bag(), Collections.disjoint(mapped, handled), call.site());
        }
      }
    }
    unnamed.keySet().removeAll(handled);
    unnamed.forEach((path, site) -> views.addForPath(path, new Bag(), site));
    return paths;
  }

  /** Spring Boot's error pages, and its welcome page unless the root is mapped. */
  static List<View> ofBoot(Path file, Set<String> mapped) {
    Map<String, Supplied> error = new TreeMap<>();
    ERROR.forEach((name, type) -> error.put(name, new Supplied(type, "Spring Boot's error page")));
    List<View> views = new ArrayList<>();
    for (String name : List.of("error", "error/4*", "error/5*")) {
      views.add(new View(name, error, "Spring Boot renders it for an error", false, file, 0));
    }
    if (!mapped.contains("/")) {
      views.add(new View("index", Map.of(), "it is Spring Boot's welcome page", false, file, 0));
    }
    return views;
  }

  static void addVariables(ClassIndex classes, Bag shared) {
    for (String name :
        List.of("springRequestContext", "springMacroRequestContext", "thymeleafRequestContext")) {
      shared.put(name, new Supplied(UNKNOWN, "Spring"));
    }
    // A page may ask for the token so as to work with and without Spring Security.
    shared.put(
        "_csrf", new Supplied(classes.has(CSRF) ? Type.of(CSRF) : UNKNOWN, "Spring Security"));
    for (String name : List.of("SPRING_SECURITY_LAST_EXCEPTION", "SPRING_SECURITY_403_EXCEPTION")) {
      shared.put(name, new Supplied(UNKNOWN, "Spring Security"));
    }
  }
}
