package dev.sconce.check.internal.spring;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A call of a method, with what is known of its arguments.
 *
 * @param arguments the receiver first, if there is one
 */
record MethodCall(MethodInsnNode target, List<FlowValue> arguments, CodeSite site) {
  String name() {
    return target.name;
  }

  String owner() {
    return target.owner;
  }

  FlowValue argument(int index) {
    return arguments.get(index);
  }

  FlowValue last() {
    return arguments.get(arguments.size() - 1);
  }

  /** The arguments without the receiver. */
  List<FlowValue> parameters() {
    return arguments.subList(target.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1, arguments.size());
  }

  /** The descriptor of its result. */
  String returns() {
    return target.desc.substring(target.desc.indexOf(')') + 1);
  }
}
