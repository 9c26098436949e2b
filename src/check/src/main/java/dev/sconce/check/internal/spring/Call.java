package dev.sconce.check.internal.spring;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A call of a method, with what is known of its arguments.
 *
 * @param arguments the receiver first, if there is one
 */
record Call(MethodInsnNode target, List<Value> arguments, Site site) {
  String name() {
    return target.name;
  }

  String owner() {
    return target.owner;
  }

  Value argument(int index) {
    return arguments.get(index);
  }

  Value last() {
    return arguments.get(arguments.size() - 1);
  }

  /** The arguments without the receiver. */
  List<Value> parameters() {
    return arguments.subList(target.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1, arguments.size());
  }

  /** The descriptor of its result. */
  String returns() {
    return target.desc.substring(target.desc.indexOf(')') + 1);
  }
}
