package dev.sconce.check.internal.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** Reads descriptors and generic signatures as types. */
public final class Signatures {
  private static final Type UNBOUND = new Type.Unknown("a type argument is not declared");

  private static final Map<Character, String> WRAPPERS =
      Map.of(
          'Z', "Boolean",
          'B', "Byte",
          'C', "Character",
          'S', "Short",
          'I', "Integer",
          'J', "Long",
          'F', "Float",
          'D', "Double");

  /**
   * The parts of a class's or a method's signature.
   *
   * @param variables the names of the type variables that it declares, in order
   * @param inputs a method's parameters, or a class's direct supertypes
   */
  public record Parts(List<String> variables, List<Type> inputs, Type result) {}

  private Signatures() {}

  /** The type of a field or a local variable, given the values of the type variables in scope. */
  public static Type type(String signature, Map<String, Type> variables) {
    List<Type> read = new ArrayList<>();
    new SignatureReader(signature).acceptType(new TypeReader(variables, read::add));
    return read.get(0);
  }

  /** A class's or a method's signature. A variable with no value given stands for its bound. */
  public static Parts parts(String signature, Map<String, Type> given) {
    Map<String, Type> variables = new HashMap<>(given);
    List<String> declared = new ArrayList<>();
    List<Type> inputs = new ArrayList<>();
    List<Type> result = new ArrayList<>();
    SignatureVisitor visitor =
        new SignatureVisitor(Opcodes.ASM9) {
          @Override
          public void visitFormalTypeParameter(String name) {
            declared.add(name);
          }

          @Override
          public SignatureVisitor visitClassBound() {
            String name = declared.get(declared.size() - 1);
            return new TypeReader(variables, bound -> variables.putIfAbsent(name, bound));
          }

          @Override
          public SignatureVisitor visitInterfaceBound() {
            return visitClassBound();
          }

          @Override
          public SignatureVisitor visitSuperclass() {
            return visitParameterType();
          }

          @Override
          public SignatureVisitor visitInterface() {
            return visitParameterType();
          }

          @Override
          public SignatureVisitor visitParameterType() {
            return new TypeReader(variables, inputs::add);
          }

          @Override
          public SignatureVisitor visitReturnType() {
            return new TypeReader(variables, result::add);
          }

          @Override
          public SignatureVisitor visitExceptionType() {
            return new TypeReader(variables, thrown -> {});
          }
        };
    new SignatureReader(signature).accept(visitor);
    return new Parts(declared, inputs, result.isEmpty() ? Types.NULL : result.get(0));
  }

  private static final class TypeReader extends SignatureVisitor {
    private final Map<String, Type> variables;
    private final Consumer<Type> done;
    private final List<Type> arguments = new ArrayList<>();
    private String name = "";

    TypeReader(Map<String, Type> variables, Consumer<Type> done) {
      super(Opcodes.ASM9);
      this.variables = variables;
      this.done = done;
    }

    @Override
    public void visitBaseType(char letter) {
      done.accept(letter == 'V' ? Types.NULL : Type.of("java/lang/" + WRAPPERS.get(letter)));
    }

    @Override
    public void visitTypeVariable(String variable) {
      done.accept(variables.getOrDefault(variable, UNBOUND));
    }

    @Override
    public SignatureVisitor visitArrayType() {
      return new TypeReader(variables, element -> done.accept(new Type.ArrayOf(element)));
    }

    @Override
    public void visitClassType(String className) {
      name = className;
    }

    @Override
    public void visitInnerClassType(String inner) {
      name += "$" + inner;
      arguments.clear();
    }

    @Override
    public void visitTypeArgument() {
      arguments.add(UNBOUND);
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      return new TypeReader(variables, type -> arguments.add(wildcard == SUPER ? UNBOUND : type));
    }

    @Override
    public void visitEnd() {
      done.accept(Type.of(name, arguments.toArray(Type[]::new)));
    }
  }
}
