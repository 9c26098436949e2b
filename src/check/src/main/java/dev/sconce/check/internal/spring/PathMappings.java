package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.model.ServedPaths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * Gathers the paths that an application answers besides those of its controllers and view
 * controllers.
 */
final class PathMappings {
  /** The paths that a library answers, by one of its classes. */
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "org/springframework/security/web/SecurityFilterChain",
          "/login /logout /login/** /ott/generate /webauthn/**",
          "org/springframework/security/oauth2/client/registration/ClientRegistration",
          "/oauth2/authorization/*",
          "org/springframework/security/saml2/core/Saml2Error",
          "/saml2/** /logout/saml2/**",
          "org/apache/shiro/web/filter/authc/LogoutFilter",
          "/logout",
          "org/springdoc/core/properties/SpringDocConfigProperties",
          "/swagger-ui.html /swagger-ui/** /v3/api-docs/**",
          "org/springdoc/core/SpringDocConfigProperties",
          "/swagger-ui.html /swagger-ui/** /v3/api-docs/**",
          "springfox/documentation/spring/web/plugins/Docket",
          "/swagger-ui/** /v2/api-docs /v3/api-docs",
          "org/h2/Driver",
          "/h2-console/**");

  /** The settings that name a path under which all is served. */
  private static final List<String> ROOT_SETTINGS =
      List.of(
          "management.endpoints.web.base-path",
          "spring.h2.console.path",
          "spring.data.rest.base-path",
          "springdoc.swagger-ui.path",
          "server.error.path",
          "sconce.url-prefix");

  /** The methods and constructors whose strings are paths that are then answered. */
  private static final String[] REGISTRATIONS = {
    "addStatusController",
    "addRedirectViewController",
    "loginPage",
    "setLoginPage",
    "loginProcessingUrl",
    "setLoginProcessingUrl",
    "logoutUrl",
    "setLogoutUrl",
    "setFilterProcessesUrl",
    "setSwitchUserUrl",
    "setExitUserUrl",
    "addEndpoint",
  };

  private PathMappings() {}

  /** All that is served; null if some paths are mapped in a way that is not read. */
  static @Nullable ServedPaths read(Configuration configuration, Set<String> controllers) {
    CompiledProgram program = configuration.program;
    BootSettings settings = configuration.settings;
    if (configuration.xml
        || program.refersTo("addPathPrefix", "registerMapping", "setUrlMap")
        || !settings.all("spring.mvc.servlet.path").stream().allMatch("/"::equals)
        || configuration.beans.values().stream()
            .anyMatch(bean -> bean.type().toString().startsWith("RouterFunction"))) {
      return null;
    }
    Set<String> patterns = new LinkedHashSet<>(controllers);
    patterns.addAll(List.of("/error", "/sconce/**"));
    LIBRARIES.forEach(
        (marker, paths) -> {
          if (program.classes.has(marker)) {
            patterns.addAll(List.of(paths.split(" ")));
          }
        });
    if (program.classes.has("org/springframework/boot/actuate/endpoint/annotation/Endpoint")) {
      patterns.add("/actuator/**");
    }
    for (String key : ROOT_SETTINGS) {
      settings.all(key).forEach(root -> patterns.add(root + "/**"));
    }
    for (MethodCall call : program.calls(REGISTRATIONS)) {
      if (call.owner().startsWith("org/springframework/") && !call.parameters().isEmpty()) {
        patterns.addAll(call.parameters().get(0).strings());
      }
    }
    servlets(program).forEach(path -> patterns.add(path.replaceFirst("/\\*$", "/**")));

    StaticFiles statics = new StaticFiles(program);
    patterns.addAll(statics.patterns);
    String welcome = configuration.templates.prefix() + "index" + configuration.templates.suffix();
    if (program.modules.stream().anyMatch(files -> files.read(welcome) != null)) {
      patterns.add("/");
    }
    return new PathTable(
        patterns.stream().map(path -> ("/" + path).replaceAll("/+", "/")).sorted().toList(),
        statics.files,
        // Since Spring 6 a mapping does not match a path with a slash added, unless it is told to.
        !program.classes.has("org/springframework/web/ErrorResponse")
            || program.refersTo(
                "setUseTrailingSlashMatch",
                "setMatchOptionalTrailingSeparator",
                "trailingSlashHandler"));
  }

  private static List<String> servlets(CompiledProgram program) {
    String registration = "org/springframework/boot/web/servlet/ServletRegistrationBean";
    List<String> paths = new ArrayList<>();
    for (MethodCall call : program.calls(registration, "addUrlMappings")) {
      if (call.target().desc.endsWith("[Ljava/lang/String;)V")) {
        paths.addAll(call.last().strings());
      }
    }
    for (ClassNode node : program.declarations().toList()) {
      for (String api : List.of("javax", "jakarta")) {
        program
            .annotations
            .find(node.visibleAnnotations, api + "/servlet/annotation/WebServlet")
            .ifPresent(servlet -> paths.addAll(servlet.paths()));
      }
    }
    return paths;
  }
}
