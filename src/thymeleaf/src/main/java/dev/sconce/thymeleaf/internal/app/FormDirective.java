package dev.sconce.thymeleaf.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.runtime.app.App;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Json;
import dev.sconce.support.Spelling;
import dev.sconce.support.app.Frame;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.unbescape.html.HtmlEscape;

/** {@code sc:app}: makes a form carry an app's state, and gives its view to the bindings inside. */
public final class FormDirective {

  /** Runs after {@code th:if} (300) and {@code th:unless} (400), which may remove the form. */
  private static final int PRECEDENCE = 450;

  /** {@code sc:persist}: makes the script store the form's state in the browser. */
  public static final Directive PERSIST =
      new Directive.OnTag("persist", PRECEDENCE + 1, FormDirective::persist);

  private final Map<String, App<?>> apps;
  private final String apiUrl;
  private final String scriptUrl;

  /** The URLs must need no HTML escaping. An app's name is appended to {@code apiUrl}. */
  public FormDirective(Map<String, App<?>> apps, String apiUrl, String scriptUrl) {
    this.apps = apps;
    this.apiUrl = apiUrl;
    this.scriptUrl = scriptUrl;
  }

  public Directive directive() {
    return new Directive.OnElement("app", PRECEDENCE, this::read);
  }

  private BiConsumer<IModel, IElementModelStructureHandler> read(Usage usage) {
    usage.requireElement("form");
    String action = usage.tag().getAttributeValue("action");
    if ((action != null && !action.startsWith("#")) || usage.tag().hasAttribute("th", "action")) {
      usage.misplaced("Remove its action: an app's form posts to the page's own URL.");
    }
    App<?> app = apps.get(usage.value());
    if (app == null) {
      usage.fault(
          FaultCode.UNKNOWN_APP,
          usage.value(),
          "There is no app \"%s\" on the class path.".formatted(usage.value()),
          Spelling.hint(usage.value(), apps.keySet()));
    }
    return (form, handler) -> {
      Optional<Frame> frame = app == null ? Optional.empty() : open(usage, app);
      if (frame.isPresent()) {
        Scope scope =
            new Scope(frame.get().view(), false).with("$problem", "").with("$unreadable", false);
        handler.setLocalVariable(Scope.VARIABLE, scope);
        connect(usage, form, frame.get().state());
      } else {
        handler.setLocalVariable(Scope.VARIABLE, "failed");
      }
    };
  }

  private static Consumer<IElementTagStructureHandler> persist(Usage usage) {
    if (!usage.element().tag().hasAttribute(Directive.PREFIX, "app")) {
      usage.misplaced("Put it on the <form> that has sc:app.");
    } else if (!usage.value().isEmpty()) {
      usage.misplaced("It takes no value: write just sc:persist.");
    }
    return handler -> handler.setAttribute("data-sconce-persist", "");
  }

  private static Optional<Frame> open(Usage usage, App<?> app) {
    PageApp page = (PageApp) usage.context().getVariable(PageApp.VARIABLE);
    if (page.name().isPresent()) {
      usage.fault(
          FaultCode.SECOND_APP,
          "",
          "A page can have only one sc:app.",
          "Give this one a page of its own.");
      return Optional.empty();
    }
    try {
      return Optional.of(page.open(app));
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      usage.fault(
          FaultCode.APP_FAILED,
          app.name(),
          "The app \"%s\" failed to start: %s".formatted(app.name(), e),
          trace.length == 0 ? "" : "It was thrown at " + trace[0] + ".");
      return Optional.empty();
    }
  }

  private void connect(Usage usage, IModel form, String state) {
    IModelFactory factory = usage.context().getModelFactory();
    IProcessableElementTag tag = (IProcessableElementTag) form.get(0);
    tag = factory.setAttribute(tag, "method", "post");
    tag = factory.setAttribute(tag, "accept-charset", "utf-8");
    tag = factory.setAttribute(tag, "data-sconce-api", apiUrl + usage.value());
    String words = new String(Json.write(usage.render().words().group("app")), UTF_8);
    tag =
        factory.setAttribute(
            tag,
            "data-sconce-words",
            HtmlEscape.escapeHtml4Xml(words),
            AttributeValueQuotes.DOUBLE);
    if (!tag.hasAttribute("hx-boost") && !tag.hasAttribute("data-hx-boost")) {
      // The app's own script sends the form, and htmx would send it a second time.
      tag = factory.setAttribute(tag, "hx-boost", "false");
    }
    form.replace(0, tag);
    String hidden =
        "<input type=\"hidden\" name=\"" + Frame.STATE_FIELD + "\" value=\"" + state + "\">";
    String script = "<script type=\"module\" src=\"" + scriptUrl + "\"></script>";
    form.insert(Math.max(1, form.size() - 1), factory.createText(hidden + script));
  }
}
