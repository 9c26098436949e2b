package dev.sconce.wasm.internal;

import dev.sconce.wasm.internal.browser.Division;
import dev.sconce.wasm.internal.browser.FormatRepairs;
import dev.sconce.wasm.internal.browser.NumberRepairs;
import dev.sconce.wasm.internal.browser.Replaces;
import dev.sconce.wasm.internal.browser.StreamRepairs;
import dev.sconce.wasm.internal.browser.TextRepairs;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Makes TeaVM's JDK answer as a JVM's does, where that takes little. {@link Differences} has the
 * rest.
 */
final class Repairs implements ClassHolderTransformer {
  private static final List<Method> REPLACEMENTS =
      Stream.of(NumberRepairs.class, TextRepairs.class, FormatRepairs.class, StreamRepairs.class)
          .flatMap(type -> Stream.of(type.getDeclaredMethods()))
          .filter(method -> method.isAnnotationPresent(Replaces.class))
          .sorted(Comparator.comparing(Method::toString))
          .toList();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    String name = type.getName();
    if (name.equals(Throwable.class.getName())) {
      // TeaVM takes a stack trace through its bridge to JavaScript, which the page does not load.
      MethodHolder fill = type.getMethod(new MethodDescriptor("fillInStackTrace", Throwable.class));
      ValueEmitter self =
          ProgramEmitter.create(fill, context.getHierarchy()).var(0, Throwable.class);
      // A class keeps its name only if TeaVM sees it asked for.
      self.invokeVirtual("getClass", Class.class).invokeVirtual("getName", String.class);
      self.returnValue();
    } else if (name.equals(TextRepairs.class.getName())) {
      MethodHolder table = type.getMethod(new MethodDescriptor("longCapitals", String.class));
      table.getModifiers().remove(ElementModifier.NATIVE);
      ProgramEmitter.create(table, context.getHierarchy()).constant(longCapitals()).returnValue();
    } else if (Differences.isApps(name) || name.equals(Math.class.getName())) {
      type.getMethods().stream()
          .filter(MethodHolder::hasProgram)
          .forEach(method -> redirect(method.getProgram()));
    }
    for (Method replacement : REPLACEMENTS) {
      if (replaced(replacement).getName().equals(name) && !replaced(replacement).isInterface()) {
        replace(type, replacement, context);
      }
    }
  }

  private static void replace(
      ClassHolder type, Method replacement, ClassHolderTransformerContext context) {
    MethodDescriptor asStatic = reference(replacement).getDescriptor();
    ValueType[] signature = asStatic.getSignature();
    MethodHolder method = type.getMethod(asStatic);
    boolean isStatic = method != null && method.hasModifier(ElementModifier.STATIC);
    if (!isStatic) {
      MethodDescriptor onInstance =
          new MethodDescriptor(
              replacement.getName(), Arrays.copyOfRange(signature, 1, signature.length));
      // TeaVM's class may only inherit it.
      if (type.getMethod(onInstance) == null) {
        MethodHolder added = new MethodHolder(onInstance);
        added.setLevel(AccessLevel.PUBLIC);
        type.addMethod(added);
      }
      method = type.getMethod(onInstance);
    }
    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    // Variable 0 is the instance, even in a method that has none.
    ValueEmitter[] arguments =
        IntStream.range(0, signature.length - 1)
            .mapToObj(i -> body.var(isStatic ? i + 1 : i, signature[i]))
            .toArray(ValueEmitter[]::new);
    body.invoke(reference(replacement), arguments).returnValue();
  }

  private static MethodReference reference(Method method) {
    return new MethodReference(
        method.getDeclaringClass().getName(),
        new MethodDescriptor(
            method.getName(),
            Stream.concat(Stream.of(method.getParameterTypes()), Stream.of(method.getReturnType()))
                .map(ValueType::parse)
                .toArray(ValueType[]::new)));
  }

  /** Leads divisions, and calls through an interface, to their repairs. */
  private static void redirect(Program program) {
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof BinaryInstruction operation) {
          division(operation)
              .ifPresent(
                  repair ->
                      call(
                          repair,
                          operation,
                          operation.getReceiver(),
                          operation.getFirstOperand(),
                          operation.getSecondOperand()));
        } else if (instruction instanceof InvokeInstruction call && call.getArguments().isEmpty()) {
          REPLACEMENTS.stream()
              .filter(
                  method ->
                      replaced(method).isInterface()
                          && replaced(method).getName().equals(call.getMethod().getClassName())
                          && method.getName().equals(call.getMethod().getName()))
              .forEach(
                  method -> call(reference(method), call, call.getReceiver(), call.getInstance()));
        }
      }
    }
  }

  private static Optional<MethodReference> division(BinaryInstruction operation) {
    Class<?> number =
        switch (operation.getOperandType()) {
          case INT -> int.class;
          case LONG -> long.class;
          case FLOAT -> float.class;
          case DOUBLE -> double.class;
        };
    String name =
        operation.getOperation() == BinaryOperation.MODULO
            ? "remainder"
            : operation.getOperation() == BinaryOperation.DIVIDE
                    && (number == int.class || number == long.class)
                ? "quotient"
                : null;
    return Optional.ofNullable(name)
        .map(method -> new MethodReference(Division.class, method, number, number, number));
  }

  private static void call(
      MethodReference method, Instruction inPlaceOf, Variable result, Variable... arguments) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(method);
    call.setArguments(arguments);
    call.setReceiver(result);
    call.setLocation(inPlaceOf.getLocation());
    inPlaceOf.replace(call);
  }

  private static Class<?> replaced(Method replacement) {
    return replacement.getAnnotation(Replaces.class).value();
  }

  /** The table of {@link TextRepairs}, from the JDK that runs the build. */
  private static String longCapitals() {
    StringBuilder table = new StringBuilder();
    for (char letter = 0x80; letter < Character.MAX_VALUE; letter++) {
      String capital = String.valueOf(letter).toUpperCase(Locale.ROOT);
      if (capital.length() > 1) {
        table.append(',').append(letter).append(capital);
      }
    }
    return table.append(',').toString();
  }
}
