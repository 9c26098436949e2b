package dev.sconce.support.app;

import dev.sconce.runtime.app.Effect;
import java.util.Map;

/** Converts effects to JSON values, as the script {@code shell.js} reads them. */
final class Effects {
  private Effects() {}

  static Map<String, ?> plain(Effect effect) {
    if (effect instanceof Effect.Store e) {
      return Map.of("name", "store", "answer", e.answer(), "key", e.key(), "value", e.value());
    } else if (effect instanceof Effect.Load e) {
      return Map.of("name", "load", "answer", e.answer(), "key", e.key());
    } else if (effect instanceof Effect.Forget e) {
      return Map.of("name", "forget", "answer", e.answer(), "key", e.key());
    } else if (effect instanceof Effect.Copy e) {
      return Map.of("name", "copy", "answer", e.answer(), "text", e.text());
    } else if (effect instanceof Effect.Paste e) {
      return Map.of("name", "paste", "answer", e.answer());
    } else if (effect instanceof Effect.Share e) {
      return Map.of(
          "name",
          "share",
          "answer",
          e.answer(),
          "title",
          e.title(),
          "text",
          e.text(),
          "url",
          e.url());
    } else if (effect instanceof Effect.Vibrate e) {
      return Map.of("name", "vibrate", "answer", e.answer(), "pattern", e.pattern());
    } else if (effect instanceof Effect.Http e) {
      return Map.of(
          "name",
          "http",
          "answer",
          e.answer(),
          "method",
          e.method(),
          "url",
          e.url(),
          "headers",
          e.headers(),
          "body",
          e.body());
    }
    Effect.Custom custom = (Effect.Custom) effect;
    return Map.of("name", custom.name(), "value", custom.value());
  }
}
