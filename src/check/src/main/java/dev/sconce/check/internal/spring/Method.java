package dev.sconce.check.internal.spring;

import static java.util.Objects.requireNonNullElse;

import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.Signatures;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method with its code.
 *
 * @param owner the class that declares it, with the type arguments that its receiver gives
 */
record Method(Instance owner, ClassNode declarer, MethodNode node) {
  boolean is(int access) {
    return (node.access & access) != 0;
  }

  boolean hasCode() {
    return node.instructions.size() > 0;
  }

  Stream<AbstractInsnNode> instructions() {
    return Stream.of(node.instructions.toArray());
  }

  boolean calls(Predicate<MethodInsnNode> wanted) {
    return instructions().anyMatch(insn -> insn instanceof MethodInsnNode c && wanted.test(c));
  }

  /** The types of its parameters and its result. */
  Signatures.Parts signature(Hierarchy types) {
    Signatures.Parts erased = Signatures.parts(node.desc, Map.of());
    if (node.signature == null) {
      return erased;
    }
    // A signature leaves out the parameters that a compiler adds.
    Signatures.Parts generic = Signatures.parts(node.signature, types.variables(owner));
    return generic.inputs().size() == erased.inputs().size() ? generic : erased;
  }

  /** The local variable that holds a parameter. */
  int slot(int parameter) {
    return Stream.of(org.objectweb.asm.Type.getArgumentTypes(node.desc))
            .limit(parameter)
            .mapToInt(org.objectweb.asm.Type::getSize)
            .sum()
        + (is(Opcodes.ACC_STATIC) ? 0 : 1);
  }

  /** A parameter's name, if the class was compiled with {@code -parameters} or {@code -g}. */
  Optional<String> parameterName(int index) {
    if (node.parameters != null && index < node.parameters.size()) {
      return Optional.ofNullable(node.parameters.get(index).name);
    }
    return locals().stream().filter(l -> l.index == slot(index)).map(l -> l.name).findFirst();
  }

  List<LocalVariableNode> locals() {
    return requireNonNullElse(node.localVariables, List.of());
  }

  /** Its first line. */
  CodeSite site() {
    return new CodeSite(
        this, instructions().filter(LineNumberNode.class::isInstance).findFirst().orElse(null));
  }
}
