package dev.sconce.generator.internal.highlight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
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

  /** A limit on instructions rather than time, so that every machine gives up on the same code. */
  private static final int MOST_STEPS = 200_000_000;

  private static final ContextFactory RHINO =
      new ContextFactory() {
        @Override
        protected void onContextCreated(Context context) {
          context.setInterpretedMode(true);
          context.setGenerateObserverCount(true);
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

  /**
   * Prism's core runs about twice as fast as bytecode, but compiling it takes as long as
   * interpreting this many blocks.
   */
  private static final int BLOCKS_BEFORE_COMPILING = 500;

  /** Bytecode counts its steps differently, which must not decide whether a block is too slow. */
  private static final int LONGEST_COMPILED = 10_000;

  private static final AtomicLong BLOCKS = new AtomicLong();
  private static final Map<Part, Script> SCRIPTS = new ConcurrentHashMap<>();
  private static final Map<Part, Queue<Function>> IDLE = new ConcurrentHashMap<>();

  /** A script or a language, and whether it runs as bytecode. */
  private record Part(String name, boolean compiled) {}

  /** A run of code with its Prism token types, innermost first. */
  record Piece(String text, List<String> types) {}

  private static final class TooSlow extends RuntimeException {}

  private Prism() {}

  /** The code in pieces; empty if the grammar cannot cope with it. */
  static Optional<List<Piece>> tokenize(String code, String language) {
    boolean many = BLOCKS.incrementAndGet() > BLOCKS_BEFORE_COMPILING;
    return tokenize(code, language, many && code.length() <= LONGEST_COMPILED);
  }

  static Optional<List<Piece>> tokenize(String code, String language, boolean compiled) {
    Part prism = new Part(language, compiled);
    Queue<Function> idle = IDLE.computeIfAbsent(prism, unused -> new ConcurrentLinkedQueue<>());
    try (Context context = RHINO.enterContext()) {
      Function tokenize = Optional.ofNullable(idle.poll()).orElseGet(() -> load(context, prism));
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

  private static Function load(Context context, Part language) {
    Scriptable scope = context.initSafeStandardObjects();
    for (String name : Grammars.scripts(language.name())) {
      SCRIPTS
          .computeIfAbsent(
              new Part(name, language.compiled() && name.equals(Grammars.CORE)),
              part -> compile(context, part))
          .exec(context, scope, scope);
    }
    return (Function) context.evaluateString(scope, TOKENIZE, "tokenize", 1, null);
  }

  private static Script compile(Context context, Part script) {
    context.setInterpretedMode(!script.compiled());
    try {
      return context.compileString(Grammars.script(script.name()), script.name(), 1, null);
    } finally {
      context.setInterpretedMode(true);
    }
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
