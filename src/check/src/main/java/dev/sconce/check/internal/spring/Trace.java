package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Follows one entry point through the application's code, and collects what it sets. */
final class Trace {
  private static final int MAX_DEPTH = 6;

  /** Bounds the work on code that branches into very many calls. */
  private static final int MAX_METHODS = 400;

  private static final Pattern TYPES_OF_NOTE =
      Pattern.compile(
          "springframework/ui/|/ModelAndView;|Request;|/RedirectAttributes;"
              + "|\\)L(java/lang/String|java/util/\\w*Map|org/thymeleaf/context/\\w+);");

  private record Entry(MethodNode method, List<FlowValue> arguments) {}

  final CompiledProgram program;

  /** The request's attributes, and what is put into a model that came from elsewhere. */
  final Bag request = new Bag();

  /** What outlives the request, such as flash attributes. */
  final Bag shared = new Bag();

  final Set<MethodCall> calls = new LinkedHashSet<>();
  final Set<MethodNode> reached = new HashSet<>();

  /** Where each string was last written. */
  final Map<String, CodeSite> written = new HashMap<>();

  /** The values that are stored in each field of type {@code String}. */
  final Map<FieldInsnNode, FlowValue> stored = new HashMap<>();

  private final Map<AbstractInsnNode, Bag> allocated = new HashMap<>();
  private final Map<Entry, List<FlowValue>> results = new HashMap<>();
  private int depth;

  Trace(CompiledProgram program) {
    this.program = program;
  }

  /** The trace of a method of whose arguments only the types are known. */
  static Trace of(CompiledProgram program, Method method) {
    Trace trace = new Trace(program);
    trace.run(method);
    return trace;
  }

  List<FlowValue> run(Method method) {
    List<FlowValue> arguments = new ArrayList<>();
    if (!method.is(Opcodes.ACC_STATIC)) {
      arguments.add(FlowValue.of(method.owner()));
    }
    method.signature(program.types).inputs().forEach(type -> arguments.add(FlowValue.of(type)));
    return run(method, arguments);
  }

  /** The values that a method returns, one for each of its return instructions. */
  List<FlowValue> run(Method method, List<FlowValue> arguments) {
    Entry entry = new Entry(method.node(), arguments);
    // A recursive call finds this unknown result.
    List<FlowValue> result = results.putIfAbsent(entry, List.of(FlowValue.UNKNOWN));
    if (result != null) {
      return result;
    }
    reached.add(method.node());
    depth++;
    try {
      result = new MethodFlow(this, method, arguments).results();
    } catch (AnalyzerException unreadable) {
      arguments.forEach(value -> escape(value, "the code of " + method.site() + " cannot be read"));
      result = List.of(FlowValue.UNKNOWN);
    }
    depth--;
    results.put(entry, result);
    return result;
  }

  /** The one bag that stands for all objects that an instruction makes. */
  Bag allocate(AbstractInsnNode instruction) {
    return allocated.computeIfAbsent(instruction, first -> new Bag());
  }

  /** The result of a call, whose effects are noted too. */
  FlowValue call(MethodCall call) {
    calls.add(call);
    Type type = CallTypes.result(program.types, call);
    return TextCalls.apply(call)
        .or(() -> ModelCalls.apply(this, call))
        .or(() -> TextCalls.redirect(call))
        .or(() -> follow(call))
        .orElseGet(() -> unread(call))
        .as(type);
  }

  private Optional<FlowValue> follow(MethodCall call) {
    if (depth >= MAX_DEPTH
        || results.size() >= MAX_METHODS
        || !program.owns(call.owner())
        || !isWorthReading(call)) {
      return Optional.empty();
    }
    return program.targets(call).stream()
        .map(method -> run(method, call.arguments()).stream().reduce(FlowValue.NULL, FlowValue::or))
        .reduce(FlowValue::or);
  }

  /** Whether a call may fill a model, or make a model or a view's name. */
  private boolean isWorthReading(MethodCall call) {
    return call.arguments().stream().anyMatch(value -> !value.bags().isEmpty())
        || TYPES_OF_NOTE.matcher(call.target().desc).find()
        || program.setters.stream().anyMatch(setter -> setter.node().name.equals(call.name()));
  }

  private FlowValue unread(MethodCall call) {
    for (FlowValue value : call.arguments()) {
      if (!value.bags().isEmpty()) {
        String callee = new Instance(call.owner(), List.of()) + "." + call.name();
        escape(value, call.site() + " passes the model to " + callee);
      }
    }
    return FlowValue.UNKNOWN;
  }

  static void escape(FlowValue value, String reason) {
    value.bags().forEach(bag -> bag.open(reason));
  }
}
