package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.model.Supplied;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;

/** A place in a method's code. It prints as a report names it. */
record CodeSite(Method method, @Nullable AbstractInsnNode instruction) {
  /** Counted from 1; or 0 if the class has no line numbers. */
  int line() {
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }

  Supplied supplies(Type type) {
    return new Supplied(type, toString());
  }

  @Override
  public String toString() {
    String name = method.node().name;
    if (name.startsWith("lambda$")) {
      name = name.substring("lambda$".length());
    }
    int line = line();
    return new Instance(method.declarer().name, List.of())
        + "."
        + (name.indexOf('$') > 0 ? name.substring(0, name.indexOf('$')) : name)
        + (line == 0 ? "" : " (line " + line + ")");
  }
}
