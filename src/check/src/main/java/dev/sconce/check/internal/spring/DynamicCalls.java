package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.type.Signatures;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What {@code invokedynamic} makes: joined strings and lambdas. */
final class DynamicCalls {
  private static final Map<Integer, Integer> OPCODES =
      Map.of(
          Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC,
          Opcodes.H_INVOKESPECIAL, Opcodes.INVOKESPECIAL,
          Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL,
          Opcodes.H_INVOKEINTERFACE, Opcodes.INVOKEINTERFACE);

  private DynamicCalls() {}

  static FlowValue apply(
      Trace trace, InvokeDynamicInsnNode insn, List<FlowValue> arguments, CodeSite site) {
    if (insn.bsm.getName().equals("makeConcatWithConstants")) {
      return concatenation((String) insn.bsmArgs[0], arguments);
    } else if (insn.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      return lambda(trace, insn, arguments, site);
    }
    return FlowValue.of(Signatures.parts(insn.desc, Map.of()).result())
        .sized(Math.max(1, org.objectweb.asm.Type.getReturnType(insn.desc).getSize()));
  }

  /** In a recipe, character 1 stands for the next argument, and 2 for a rare kind of constant. */
  private static FlowValue concatenation(String recipe, List<FlowValue> arguments) {
    String[] parts = recipe.replace("\2", ANY).split("\1", -1);
    FlowValue joined = FlowValue.ofTexts(Types.STRING, Set.of(parts[0]));
    for (int i = 1; i < parts.length; i++) {
      joined =
          TextCalls.join(TextCalls.join(joined, arguments.get(i - 1).texts()), Set.of(parts[i]));
    }
    return joined;
  }

  /** A lambda is taken to run where it is written. It stands for what it returns. */
  private static FlowValue lambda(
      Trace trace, InvokeDynamicInsnNode insn, List<FlowValue> captured, CodeSite site) {
    Handle body = (Handle) insn.bsmArgs[1];
    Signatures.Parts signature = Signatures.parts(insn.bsmArgs[2].toString(), Map.of());
    List<FlowValue> arguments = new ArrayList<>(captured);
    signature.inputs().forEach(type -> arguments.add(FlowValue.of(type)));
    Integer opcode = OPCODES.get(body.getTag());
    FlowValue result = FlowValue.UNKNOWN;
    if (opcode == null) {
      captured.forEach(value -> Trace.escape(value, site + " passes the model to a constructor"));
    } else {
      var target = new MethodInsnNode(opcode, body.getOwner(), body.getName(), body.getDesc());
      FlowValue returned = trace.call(new MethodCall(target, arguments, site));
      result = signature.result().equals(Types.NULL) ? result : returned;
    }
    String name = org.objectweb.asm.Type.getReturnType(insn.desc).getInternalName();
    return result.as(
        switch (name) {
          case "java/util/function/Supplier" -> Type.of(name, signature.result());
          case "java/util/function/Function" ->
              Type.of(name, FlowValue.UNKNOWN.type(), signature.result());
          default -> Type.of(name);
        });
  }
}
