package dev.sconce.wasm.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.callgraph.CallGraph;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.dependency.DependencyInfo;
import org.teavm.model.BasicBlock;
import org.teavm.model.CallLocation;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.tooling.TeaVMProblemRenderer;

/** Finds where the apps' own code can reach a {@link Difference}. */
final class Differences implements ClassHolderTransformer {
  private static final int MOST_CALLS = 12;

  private record Use(Difference difference, String member, CallLocation place) {}

  /**
   * TeaVM's call graph does not name the fields that are read, so they are noted as classes load.
   */
  private final List<Use> fields = new ArrayList<>();

  /**
   * Whether a class is an app's or one of its libraries', and not the JDK's, TeaVM's or Sconce's
   * own.
   */
  static boolean isApps(String className) {
    return !className.matches(
        "(java|javax|org\\.teavm|org\\.threeten|dev\\.sconce\\.(runtime|support|wasm))\\..*");
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (method.hasProgram() && isApps(type.getName())) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          for (Instruction instruction : block) {
            if (instruction instanceof GetFieldInstruction read) {
              use(read.getField().toString(), method.getReference(), read.getLocation())
                  .ifPresent(fields::add);
            }
          }
        }
      }
    }
  }

  /**
   * A warning for each difference that is not {@code accepted}. It names all that show it, and the
   * calls that lead to the first.
   */
  List<Fault> warnings(DependencyInfo reachable, Set<Difference> accepted) {
    CallGraph graph = reachable.getCallGraph();
    Set<MethodReference> methods = Set.copyOf(reachable.getReachableMethods());
    Stream<Use> calls =
        methods.stream()
            .filter(method -> isApps(method.getClassName()))
            .map(graph::getNode)
            .filter(Objects::nonNull)
            .flatMap(Differences::callsIn);
    return Stream.concat(
            calls, fields.stream().filter(use -> methods.contains(use.place().getMethod())))
        .filter(use -> !accepted.contains(use.difference()))
        .sorted(Comparator.comparing(use -> use.place().getMethod() + use.member()))
        .collect(Collectors.groupingBy(Use::difference, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(uses -> warning(uses, graph))
        .toList();
  }

  private static Stream<Use> callsIn(CallGraphNode caller) {
    List<Use> uses = new ArrayList<>();
    for (CallSite call : caller.getCallSites()) {
      TextLocation line = call.getLocations(caller).stream().findFirst().orElse(null);
      call.getCalledMethods()
          .forEach(
              called ->
                  use(called.getMethod().toString(), caller.getMethod(), line)
                      .ifPresent(uses::add));
    }
    return uses.stream();
  }

  private static Optional<Use> use(
      String member, MethodReference user, @Nullable TextLocation line) {
    return Difference.of(member)
        .map(
            difference ->
                new Use(
                    difference, member.replaceFirst("\\(.*", ""), new CallLocation(user, line)));
  }

  private static Fault warning(List<Use> uses, CallGraph graph) {
    Difference difference = uses.get(0).difference();
    StringBuilder calls = new StringBuilder();
    TeaVMProblemRenderer.renderCallStack(graph, uses.get(0).place(), calls);
    String members = uses.stream().map(Use::member).distinct().collect(Collectors.joining(", "));
    return Fault.error(
            FaultCode.WASM_DIFFERS,
            "An app can reach %s, which may answer otherwise in the browser than on the server."
                .formatted(members),
            "%s If that does no harm, list %s in <accept>.%s"
                .formatted(
                    difference.advice,
                    difference.key(),
                    calls.toString().lines().limit(MOST_CALLS).collect(Collectors.joining("\n"))))
        .asWarning();
  }
}
