package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.type.Type.Instance;
import dev.sconce.check.internal.type.Types;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The library calls that make strings, or that hand on a value which they were given. */
final class TextCalls {
  private static final Set<String> BUILDERS =
      Set.of("java/lang/StringBuilder", "java/lang/StringBuffer");

  /** Each stands for the value that it holds. */
  static final Set<String> WRAPPERS =
      Set.of(
          "java/util/Optional",
          "java/util/concurrent/Callable",
          "java/util/concurrent/CompletableFuture",
          "reactor/core/publisher/Mono");

  private TextCalls() {}

  static Optional<FlowValue> apply(MethodCall call) {
    if (call.arguments().isEmpty()) {
      // A suspending function of Kotlin's returns this marker while it waits, and its result later.
      return call.name().equals("getCOROUTINE_SUSPENDED")
          ? Optional.of(FlowValue.NULL)
          : Optional.empty();
    }
    FlowValue first = call.argument(0);
    String owner = BUILDERS.contains(call.owner()) ? "builder" : call.owner();
    if (WRAPPERS.contains(owner)) {
      return Optional.ofNullable(
          switch (call.name()) {
            case "of", "ofNullable", "just", "completedFuture", "supplyAsync" -> first;
            case "get", "orElseThrow", "filter" -> first;
            case "map", "flatMap", "thenApply", "thenReturn", "then" -> call.last();
            case "orElse", "orElseGet", "defaultIfEmpty" -> first.or(call.last());
            default -> null;
          });
    }
    return Optional.ofNullable(
        switch (owner.substring(owner.lastIndexOf('/') + 1) + "." + call.name()) {
          case "builder.append" ->
              join(first, call.arguments().size() == 2 ? call.last().texts() : Set.of(ANY));
          case "String.concat", "Intrinsics.stringPlus" -> join(first, call.last().texts());
          case "builder.toString", "String.toString", "String.valueOf" ->
              FlowValue.ofTexts(Types.STRING, first.texts());
          case "String.format", "String.formatted" -> formatted(first);
          case "Objects.requireNonNull", "Collections.unmodifiableMap", "Map.copyOf" -> first;
          case "MapsKt.mapOf", "MapsKt.mutableMapOf", "MapsKt.hashMapOf" -> first;
          // A registration stands for its paths.
          case "ViewControllerRegistry.addViewController",
              "ResourceHandlerRegistry.addResourceHandler" ->
              FlowValue.ofTexts(Types.STRING, call.last().strings());
          default -> owner.equals("kotlin/jvm/internal/Intrinsics") ? FlowValue.UNKNOWN : null;
        });
  }

  /** A static method that formats a redirect, such as {@code "redirect:{}"}, gives a redirect. */
  static Optional<FlowValue> redirect(MethodCall call) {
    return call.target().getOpcode() == Opcodes.INVOKESTATIC
            && call.target()
                .desc
                .equals("(Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/String;")
            && call.argument(0).texts().stream().allMatch(text -> text.startsWith("redirect:"))
        ? Optional.of(FlowValue.ofTexts(Types.STRING, Set.of("redirect:" + ANY)))
        : Optional.empty();
  }

  static FlowValue join(FlowValue start, Set<String> ends) {
    Set<String> joined = new LinkedHashSet<>();
    for (String first : start.texts().isEmpty() ? Set.of(ANY) : start.texts()) {
      for (String second : ends.isEmpty() ? Set.of(ANY) : ends) {
        joined.add((first + second).replace(ANY + ANY, ANY));
      }
    }
    return FlowValue.ofTexts(start.type(), joined);
  }

  private static FlowValue formatted(FlowValue format) {
    Set<String> texts = new LinkedHashSet<>();
    format.texts().forEach(text -> texts.add(text.replaceAll("%[^a-zA-Z%]*[a-zA-Z%]", ANY)));
    return FlowValue.ofTexts(Types.STRING, texts);
  }

  /** The text with which a new object starts, which is known only of a builder. */
  static String initial(TypeInsnNode made) {
    if (!BUILDERS.contains(made.desc) || made.getNext().getOpcode() != Opcodes.DUP) {
      return ANY;
    }
    AbstractInsnNode argument = made.getNext().getNext();
    if (argument instanceof LdcInsnNode constant && constant.cst instanceof String text) {
      return argument.getNext().getOpcode() == Opcodes.INVOKESPECIAL ? text : ANY;
    }
    return argument.getOpcode() == Opcodes.INVOKESPECIAL ? "" : ANY;
  }

  /** A builder in a variable may grow through calls whose results are dropped. */
  static FlowValue stored(FlowValue value) {
    return value.type() instanceof Instance type && BUILDERS.contains(type.name())
        ? join(value, Set.of(ANY))
        : value;
  }
}
