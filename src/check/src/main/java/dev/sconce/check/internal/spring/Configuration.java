package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What an application changes of the way in which Spring finds views, templates and messages. */
final class Configuration {
  private static final String PREFIX = "spring.thymeleaf.prefix";
  private static final String SUFFIX = "spring.thymeleaf.suffix";

  /** A class of each other technology for views. */
  private static final List<String> OTHER_VIEWS =
      List.of(
          "freemarker/template/Configuration",
          "com/samskivert/mustache/Mustache",
          "groovy/text/markup/MarkupTemplateEngine",
          "org/apache/jasper/servlet/JspServlet",
          "gg/jte/TemplateEngine",
          "io/pebbletemplates/pebble/PebbleEngine",
          "com/mitchellbosecke/pebble/PebbleEngine",
          "com/github/jknack/handlebars/Handlebars");

  private static final List<String> VIEW_SETTINGS =
      List.of(
          "spring.mvc.view.prefix",
          "spring.mvc.view.suffix",
          "spring.thymeleaf.view-names",
          "spring.thymeleaf.excluded-view-names");

  final CompiledProgram program;
  final BootSettings settings;
  final Map<String, Supplied> beans;
  final ApplicationReader.Templates templates;

  /** Whether it has beans in XML, which is not read. */
  final boolean xml;

  Configuration(CompiledProgram program) {
    this.program = program;
    settings = program.settings;
    templates = templates(settings);
    beans = Beans.read(program);
    xml =
        program.webRoot().containsKey("WEB-INF/web.xml")
            || program
                .declarations()
                .flatMap(node -> Stream.ofNullable(node.visibleAnnotations))
                .flatMap(List::stream)
                .anyMatch(annotation -> annotation.desc.endsWith("/ImportResource;"));
  }

  /** A place on the class path is preferred, as a profile may read the sources while developing. */
  static ApplicationReader.Templates templates(BootSettings settings) {
    List<String> prefixes = settings.withDefault(PREFIX, "classpath:/templates/");
    Optional<String> folder =
        prefixes.stream().flatMap(prefix -> BootSettings.onClassPath(prefix).stream()).findFirst();
    return new ApplicationReader.Templates(
        folder.orElse(prefixes.get(0).replace(ANY, "*")),
        settings.withDefault(SUFFIX, ".html").get(0),
        folder.isPresent());
  }

  /** The types of its beans that are instances of a class. */
  Stream<Instance> beansOf(String name) {
    return beans.values().stream()
        .flatMap(bean -> bean.type().options().stream())
        .filter(type -> program.types.is(type, name))
        .map(Instance.class::cast);
  }

  /** Whether one of its own classes is a subtype of this one. */
  boolean implementsOwn(String name) {
    return program.declarations().anyMatch(node -> program.types.is(Type.of(node.name), name));
  }

  /** Whether templates may come from elsewhere than the configured folder. */
  boolean otherTemplates() {
    return xml
        || !settings.all(SUFFIX).stream().allMatch(templates.suffix()::equals)
        || !settings.all(PREFIX).stream().allMatch(prefix -> prefix.endsWith(templates.prefix()))
        || program.refersTo("setTemplateResolver", "addTemplateResolver", "setTemplateResolvers")
        || beansOf("org/thymeleaf/templateresolver/ITemplateResolver").findAny().isPresent();
  }

  /** Whether something other than Thymeleaf may take any view's name. */
  boolean otherViews() {
    return otherTemplates()
        || OTHER_VIEWS.stream().anyMatch(program.classes::has)
        || VIEW_SETTINGS.stream().anyMatch(key -> !settings.all(key).isEmpty())
        || settings.all("spring.thymeleaf.enabled").contains("false")
        || program.refersTo(
            "org/springframework/web/servlet/config/annotation/ViewResolverRegistry",
            "setViewNames",
            "setExcludedViewNames")
        || beansOf("org/springframework/web/servlet/ViewResolver")
            .anyMatch(type -> !type.name().startsWith("org/thymeleaf/"))
        || implementsOwn("org/springframework/web/method/support/HandlerMethodReturnValueHandler");
  }

  /** Whether a name is that of a bean that is a view. */
  boolean isViewBean(String name) {
    Supplied bean = beans.get(name);
    return bean != null
        && (bean.type() instanceof Type.Unknown
            || program.types.is(bean.type(), "org/springframework/web/servlet/View"));
  }
}
