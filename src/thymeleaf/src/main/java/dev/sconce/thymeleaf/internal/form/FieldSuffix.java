package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Render;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.web.IWebRequest;

/**
 * The suffix of the fields' ids in one render. A form that joins a page gets a random one. The
 * answer to a form that was sent replaces that form, so it repeats the form's ids: htmx and Turbo
 * find the focused control again by its id.
 */
final class FieldSuffix {
  /** The hidden input in which a form sends its suffix back. Spring's binder ignores it. */
  private static final String PARAMETER = "_sconce-ids";

  private static final Set<String> SENDING = Set.of("POST", "PUT", "PATCH");
  private static final Pattern VALID = Pattern.compile("-[0-9a-z]{1,8}");
  private static final Pattern HTMX_POST = Pattern.compile("(?i).*hx-(post|put|patch)");

  private final Render render;
  private @Nullable String suffix;

  private FieldSuffix(Render render) {
    this.render = render;
  }

  static FieldSuffix of(Render render) {
    return render.state(FieldSuffix.class, () -> new FieldSuffix(render));
  }

  /** The first field decides for all, so that a form's ids change together or not at all. */
  String forField(String name) {
    if (suffix == null) {
      suffix = render.ids().fieldSuffix();
      if (!suffix.isEmpty() && render.context() instanceof IWebContext web) {
        IWebRequest request = web.getExchange().getRequest();
        if (sendsForm(request, name)) {
          String sent = request.getParameterValue(PARAMETER);
          suffix = sent != null && VALID.matcher(sent).matches() ? sent : "";
        }
      }
    }
    return suffix;
  }

  /** With {@code hx-get} on a control, htmx sends only that control, and names it in a header. */
  private static boolean sendsForm(IWebRequest request, String field) {
    return SENDING.contains(request.getMethod())
        || request.containsHeader("HX-Trigger-Name")
        || request.containsParameter(field)
        || request.containsParameter("_" + field);
  }

  /** Adds the hidden input to a form that has a suffix, unless it would show in an address. */
  static final class Carrier extends AbstractElementTagProcessor {
    /** Runs after a component's form has its caller's attributes. */
    Carrier(int precedence) {
      super(TemplateMode.HTML, null, "form", false, null, false, precedence);
    }

    @Override
    protected void doProcess(
        ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
      // A form in a template that has nothing of Sconce's stays as it is.
      if (!FormErrors.hasBoundObject(context)
          || !posts(tag)
          || !Render.of(context).outlineOf(tag).usesSconce()) {
        return;
      }
      String suffix = of(Render.of(context)).forField(PARAMETER);
      if (!suffix.isEmpty()) {
        IModelFactory factory = context.getModelFactory();
        IStandaloneElementTag input = factory.createStandaloneElementTag("input", "type", "hidden");
        input =
            factory.setAttribute(factory.setAttribute(input, "name", PARAMETER), "value", suffix);
        handler.insertImmediatelyAfter(factory.createModel(input), false);
      }
    }

    private static boolean posts(IProcessableElementTag form) {
      return Attributes.text(form, "method").filter("post"::equalsIgnoreCase).isPresent()
          || Arrays.stream(form.getAllAttributes())
              .anyMatch(one -> HTMX_POST.matcher(one.getAttributeCompleteName()).matches());
    }
  }
}
