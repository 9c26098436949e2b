package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.type.Type.Instance;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** The strings in fields that only constructors, initialisers or settings set. */
final class FieldTexts {
  private static final String VALUE = "org/springframework/beans/factory/annotation/Value";
  private static final Set<String> UNKNOWN = Set.of(ANY);

  private final CompiledProgram program;
  private final Map<FieldNode, Set<String>> known = new HashMap<>();

  FieldTexts(CompiledProgram program) {
    this.program = program;
  }

  Set<String> of(FieldInsnNode access) {
    FieldNode field = access.desc.equals("Ljava/lang/String;") ? declaration(access) : null;
    if (field == null) {
      return UNKNOWN;
    } else if (field.visibleAnnotations != null) {
      // Any other annotation may make a framework set the field.
      return program.annotations.find(field.visibleAnnotations, VALUE).stream()
          .flatMap(found -> found.texts("value").stream())
          .<Set<String>>map(text -> new LinkedHashSet<>(program.settings.expand(text)))
          .findFirst()
          .orElse(UNKNOWN);
    }
    Set<String> texts = known.putIfAbsent(field, UNKNOWN);
    if (texts == null) {
      texts = assigned(field);
      known.put(field, texts);
    }
    return texts;
  }

  private Set<String> assigned(FieldNode field) {
    Predicate<AbstractInsnNode> sets =
        insn ->
            (insn.getOpcode() == Opcodes.PUTFIELD || insn.getOpcode() == Opcodes.PUTSTATIC)
                && ((FieldInsnNode) insn).name.equals(field.name)
                && field.equals(declaration((FieldInsnNode) insn));
    Set<String> texts = new LinkedHashSet<>();
    if (field.value instanceof String constant) {
      texts.add(constant);
    }
    for (Method method : program.methodsNear(List.of(field.name)).toList()) {
      List<AbstractInsnNode> stores = method.instructions().filter(sets).toList();
      if (!stores.isEmpty()) {
        if (!method.node().name.startsWith("<")) {
          return UNKNOWN;
        }
        Map<FieldInsnNode, FlowValue> stored = Trace.of(program, method).stored;
        for (AbstractInsnNode store : stores) {
          texts.addAll(stored.getOrDefault((FieldInsnNode) store, FlowValue.UNKNOWN).texts());
        }
      }
    }
    return texts.isEmpty() ? UNKNOWN : texts;
  }

  private @Nullable FieldNode declaration(FieldInsnNode access) {
    if (!program.owns(access.owner)) {
      return null;
    }
    return program.types.supertypes(new Instance(access.owner, List.of())).keySet().stream()
        .filter(program::owns)
        .flatMap(name -> program.classes.find(name).stream())
        .flatMap(node -> node.fields.stream())
        .filter(field -> field.name.equals(access.name))
        .findFirst()
        .orElse(null);
  }
}
