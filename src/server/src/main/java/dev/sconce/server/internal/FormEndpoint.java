package dev.sconce.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.formats.site.PageData;
import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.support.Words;
import dev.sconce.support.app.Frame;
import dev.sconce.thymeleaf.internal.site.SiteRenderer;
import io.undertow.util.StatusCodes;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;

/** A page's own URL: a form's fields in, and the next page out. */
public record FormEndpoint(App<?> app, SiteRenderer renderer, String template, PageData data)
    implements Endpoint {
  @Override
  public String accepts() {
    return "application/x-www-form-urlencoded";
  }

  /** Undertow's form parser groups fields by name, which would lose the order of the events. */
  @Override
  public Request read(byte[] body) {
    String state = null;
    // A bound checkbox counts as unchecked, unless the next field is its value.
    String checkbox = null;
    List<Event> events = new ArrayList<>();
    for (String field : new String(body, UTF_8).split("&", -1)) {
      if (field.isEmpty()) {
        continue;
      }
      String[] parts = field.split("=", 2);
      String name = decode(parts[0]);
      // A form sends a line break as CR LF, where the script sends LF.
      String value = parts.length == 2 ? decode(parts[1]).replace("\r\n", "\n") : "";
      if (name.equals(checkbox)) {
        events.remove(events.size() - 1);
      }
      checkbox = name.equals(Frame.UNCHECKED_FIELD) ? value : null;
      if (checkbox != null) {
        events.add(new Event(checkbox, ""));
      } else if (!name.equals(Frame.STATE_FIELD)) {
        events.add(new Event(name, value));
      } else if (state == null) {
        state = value;
      } else {
        throw new InvalidInputException("The form has two states.");
      }
    }
    return new Request(state, events);
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("The form has a broken percent escape.");
    }
  }

  @Override
  public Reply answer(Frame frame) {
    SiteRenderer.Page page = renderer.render(template, data, frame);
    if (!page.faults().isEmpty()) {
      throw new IllegalStateException("The view does not fit its template: " + page.faults());
    }
    return Reply.ok("text/html; charset=utf-8", page.html().getBytes(UTF_8));
  }

  @Override
  public Reply refuse(int status, String reason) {
    Words words = new Words(data.locale(), data.messages()::get);
    // Any other bad request has the app's own sentence, which the app translates.
    boolean fromApp = status == StatusCodes.BAD_REQUEST && !reason.startsWith("The state ");
    String word =
        switch (status) {
          case StatusCodes.BAD_REQUEST -> "app.state";
          case StatusCodes.REQUEST_ENTITY_TOO_LARGE -> "app.too-much";
          default -> "app.failed";
        };
    return Reply.text(
        status, (fromApp ? reason : words.get(word, reason)) + "\n" + words.get("app.again"));
  }
}
