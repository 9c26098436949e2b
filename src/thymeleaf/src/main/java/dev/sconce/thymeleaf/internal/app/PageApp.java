package dev.sconce.thymeleaf.internal.app;

import dev.sconce.runtime.app.App;
import dev.sconce.support.app.Frame;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The app that one render of a page shows, and its state. */
public final class PageApp {
  /** The context variable that holds it. */
  public static final String VARIABLE = "sconce:app";

  private final @Nullable Frame frame;
  private @Nullable String name;

  /** For a page that shows {@code frame}, or the app's initial frame if that is null. */
  public PageApp(@Nullable Frame frame) {
    this.frame = frame;
  }

  /** The name of the page's app, once its form has been rendered. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  Frame open(App<?> app) {
    name = app.name();
    return frame == null ? Frame.after(app, null, List.of()) : frame;
  }
}
