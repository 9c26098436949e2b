package dev.sconce.generator.internal.highlight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * Runs Prism on Rhino, with no access to Java. Grammars change each other as they load, so every
 * language has a Prism of its own, and a result never depends on what was highlighted before.
 * Thread-safe.
 */
final class Prism {
  /** The steps of {@code Prism.highlight} that come before it writes HTML. */
  private static final String TOKENIZE =
      """
      (function (code, language) {
        var env = { code: code, language: language, grammar: Prism.languages[language] };
        if (!env.grammar) return [code];
        Prism.hooks.run("before-tokenize", env);
        env.tokens = Prism.tokenize(env.code, env.grammar);
        Prism.hooks.run("after-tokenize", env);
        return env.tokens;
      })
      """;

  /** Counted, not timed, so that every machine gives up on the same code. */
  private static final int MOST_STEPS = 200_000_000;

  private static final ContextFactory RHINO =
      new ContextFactory() {
        @Override
        protected void onContextCreated(Context context) {
          context.setInterpretedMode(true);
        }

        @Override
        protected void observeInstructionCount(Context context, int steps) {
          long all = steps + (context.getThreadLocal(this) instanceof Long before ? before : 0);
          if (all > MOST_STEPS) {
            throw new TooSlow();
          }
          context.putThreadLocal(this, all);
        }
      };

  private static final Map<String, Script> SCRIPTS = new ConcurrentHashMap<>();
  private static final Map<String, Queue<Function>> IDLE = new ConcurrentHashMap<>();

  /** Some code, with Prism's names for it from the innermost token outwards. */
  record Piece(String text, List<String> types) {}

  private static final class TooSlow extends RuntimeException {}

  private Prism() {}

  /** The code in pieces; empty if the grammar cannot cope with it. */
  static Optional<List<Piece>> tokenize(String code, String language) {
    Queue<Function> idle = IDLE.computeIfAbsent(language, unused -> new ConcurrentLinkedQueue<>());
    try (Context context = RHINO.enterContext()) {
      Function tokenize = Optional.ofNullable(idle.poll()).orElseGet(() -> load(context, language));
      Scriptable scope = tokenize.getParentScope();
      List<Piece> pieces = new ArrayList<>();
      context.setInstructionObserverThreshold(100_000);
      flatten(
          tokenize.call(context, scope, scope, new Object[] {code, language}), List.of(), pieces);
      idle.add(tokenize);
      return Optional.of(pieces);
    } catch (TooSlow | RhinoException | StackOverflowError e) {
      return Optional.empty();
    }
  }

  private static Function load(Context context, String language) {
    Scriptable scope = context.initSafeStandardObjects();
    for (String name : Grammars.scripts(language)) {
      SCRIPTS
          .computeIfAbsent(
              name, unused -> context.compileString(Grammars.script(name), name, 1, null))
          .exec(context, scope, scope);
    }
    return (Function) context.evaluateString(scope, TOKENIZE, "tokenize", 1, null);
  }

  private static void flatten(Object tokens, List<String> outer, List<Piece> pieces) {
    if (tokens instanceof List<?> several) {
      several.forEach(token -> flatten(token, outer, pieces));
    } else if (tokens instanceof Scriptable token) {
      List<String> types = new ArrayList<>();
      for (String property : List.of("type", "alias")) {
        Object names = ScriptableObject.getProperty(token, property);
        for (Object name : names instanceof List<?> list ? list : Collections.singleton(names)) {
          if (name instanceof CharSequence) {
            types.add(name.toString());
          }
        }
      }
      types.addAll(outer);
      flatten(ScriptableObject.getProperty(token, "content"), types, pieces);
    } else {
      pieces.add(new Piece(tokens.toString(), outer));
    }
  }
}
