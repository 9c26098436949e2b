package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;
import static java.util.Objects.requireNonNullElse;

import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.Signatures;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Tells ASM's analyser what each instruction of one method makes. */
final class MethodFlow extends Interpreter<FlowValue> {
  private static final BasicInterpreter SIZES = new BasicInterpreter();
  private static final BasicValue IGNORED = BasicValue.UNINITIALIZED_VALUE;

  private final Trace trace;
  private final Hierarchy types;
  private final Method method;
  private final Map<Integer, FlowValue> parameters = new HashMap<>();
  private final Map<AbstractInsnNode, FlowValue> returned = new LinkedHashMap<>();

  MethodFlow(Trace trace, Method method, List<FlowValue> arguments) {
    super(Opcodes.ASM9);
    this.trace = trace;
    this.method = method;
    types = trace.program.types;
    List<Type> declared = method.signature(types).inputs();
    int first = arguments.size() - declared.size();
    for (int i = 0; i < arguments.size(); i++) {
      FlowValue given = arguments.get(i);
      if (i < first) {
        parameters.put(0, given);
      } else {
        parameters.put(method.slot(i - first), declare(given, declared.get(i - first)));
      }
    }
  }

  List<FlowValue> results() throws AnalyzerException {
    new Analyzer<>(this).analyze(method.declarer().name, method.node());
    return List.copyOf(returned.values());
  }

  @Override
  public @Nullable FlowValue newValue(org.objectweb.asm.@Nullable Type type) {
    if (type == null) {
      return FlowValue.UNKNOWN;
    }
    return type.getSize() == 0 ? null : FlowValue.of(typeOf(type)).sized(type.getSize());
  }

  @Override
  public FlowValue newParameterValue(boolean instance, int local, org.objectweb.asm.Type type) {
    return parameters.getOrDefault(local, FlowValue.UNKNOWN).sized(type.getSize());
  }

  @Override
  public @Nullable FlowValue newOperation(AbstractInsnNode insn) throws AnalyzerException {
    if (insn.getOpcode() == Opcodes.ACONST_NULL) {
      return FlowValue.NULL;
    } else if (insn instanceof LdcInsnNode constant && constant.cst instanceof String text) {
      return note(insn, FlowValue.ofTexts(Types.STRING, Set.of(text)));
    } else if (insn instanceof LdcInsnNode constant
        && constant.cst instanceof org.objectweb.asm.Type type
        && type.getSort() != org.objectweb.asm.Type.METHOD) {
      return FlowValue.of(Type.of("java/lang/Class", typeOf(type)));
    } else if (insn instanceof FieldInsnNode field) {
      return read(field, FlowValue.UNKNOWN);
    } else if (insn instanceof TypeInsnNode made) {
      Type type = Type.of(made.desc);
      return ModelCalls.FOLLOWED.contains(made.desc)
          ? FlowValue.of(type, trace.allocate(insn))
          : FlowValue.ofTexts(type, Set.of(TextCalls.initial(made)));
    }
    return unknown(SIZES.newOperation(insn));
  }

  @Override
  public FlowValue copyOperation(AbstractInsnNode insn, FlowValue value) {
    if (insn.getOpcode() == Opcodes.ASTORE) {
      return TextCalls.stored(value);
    } else if (insn.getOpcode() == Opcodes.ALOAD) {
      var code = method.node().instructions;
      for (LocalVariableNode local : method.locals()) {
        if (local.index == ((VarInsnNode) insn).var
            && code.indexOf(local.start) <= code.indexOf(insn)
            && code.indexOf(insn) < code.indexOf(local.end)) {
          Map<String, Type> variables =
              local.signature == null ? Map.of() : types.variables(method.owner());
          return declare(
              value, Signatures.type(requireNonNullElse(local.signature, local.desc), variables));
        }
      }
    }
    return value;
  }

  @Override
  public @Nullable FlowValue unaryOperation(AbstractInsnNode insn, FlowValue value)
      throws AnalyzerException {
    if (insn.getOpcode() == Opcodes.GETFIELD) {
      return read((FieldInsnNode) insn, value);
    } else if (insn.getOpcode() == Opcodes.PUTSTATIC) {
      store(insn, value);
    } else if (insn instanceof TypeInsnNode named && insn.getOpcode() != Opcodes.INSTANCEOF) {
      Type type = typeOf(org.objectweb.asm.Type.getObjectType(named.desc));
      if (insn.getOpcode() == Opcodes.CHECKCAST) {
        return value.as(CallTypes.cast(types, value.type(), type));
      }
      return type.equals(Types.STRING) || named.desc.equals("kotlin/Pair")
          ? FlowValue.of(new Type.ArrayOf(type), trace.allocate(insn))
          : FlowValue.of(new Type.ArrayOf(type));
    }
    return unknown(SIZES.unaryOperation(insn, IGNORED));
  }

  @Override
  public @Nullable FlowValue binaryOperation(
      AbstractInsnNode insn, FlowValue first, FlowValue second) throws AnalyzerException {
    if (insn.getOpcode() == Opcodes.PUTFIELD) {
      store(insn, second);
    } else if (insn.getOpcode() == Opcodes.AALOAD && first.type() instanceof Type.ArrayOf array) {
      return FlowValue.of(array.element());
    }
    return unknown(SIZES.binaryOperation(insn, IGNORED, IGNORED));
  }

  @Override
  public @Nullable FlowValue ternaryOperation(
      AbstractInsnNode insn, FlowValue array, FlowValue index, FlowValue element) {
    for (Bag bag : array.bags()) {
      bag.texts.addAll(element.texts());
      bag.include(element, new CodeSite(method, insn));
    }
    if (array.bags().isEmpty()) {
      store(insn, element);
    }
    return null;
  }

  @Override
  public FlowValue naryOperation(AbstractInsnNode insn, List<? extends FlowValue> values) {
    CodeSite site = new CodeSite(method, insn);
    List<FlowValue> arguments = List.copyOf(values);
    if (insn instanceof MethodInsnNode target) {
      FlowValue result = trace.call(new MethodCall(target, arguments, site));
      int size = org.objectweb.asm.Type.getReturnType(target.desc).getSize();
      return note(insn, result.sized(Math.max(1, size)));
    } else if (insn instanceof InvokeDynamicInsnNode dynamic) {
      return note(insn, DynamicCalls.apply(trace, dynamic, arguments, site));
    }
    return FlowValue.UNKNOWN;
  }

  @Override
  public void returnOperation(AbstractInsnNode insn, FlowValue value, FlowValue expected) {
    returned.put(insn, value);
  }

  @Override
  public FlowValue merge(FlowValue known, FlowValue other) {
    return known.or(other);
  }

  private FlowValue declare(FlowValue value, Type declared) {
    return value.as(CallTypes.declare(types, value.type(), declared));
  }

  private FlowValue read(FieldInsnNode field, FlowValue receiver) {
    Type type = CallTypes.field(types, receiver.type(), field);
    return note(field, FlowValue.ofTexts(type, trace.program.fields.of(field)))
        .sized(org.objectweb.asm.Type.getType(field.desc).getSize());
  }

  private void store(AbstractInsnNode insn, FlowValue value) {
    if (insn instanceof FieldInsnNode field) {
      trace.stored.merge(field, value, FlowValue::or);
    }
    if (!value.bags().isEmpty()) {
      Trace.escape(value, new CodeSite(method, insn) + " stores the model for other code");
    }
  }

  private FlowValue note(AbstractInsnNode insn, FlowValue value) {
    CodeSite site = new CodeSite(method, insn);
    for (String text : value.texts()) {
      // A call only hands on a name that was written elsewhere, unless it made the name.
      if (!text.equals(ANY)
          && !(insn instanceof MethodInsnNode && trace.written.containsKey(text))) {
        trace.written.put(text, site);
      }
    }
    return value;
  }

  private static Type typeOf(org.objectweb.asm.Type type) {
    return Signatures.type(type.getDescriptor(), Map.of());
  }

  private static @Nullable FlowValue unknown(@Nullable BasicValue result) {
    return result == null ? null : FlowValue.UNKNOWN.sized(result.getSize());
  }
}
