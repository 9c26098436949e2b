package dev.sconce.wasm.internal;

import dev.sconce.support.ClassLoaders;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.wasm.internal.browser.Engine;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.dependency.DependencyListener;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/** One run of TeaVM. */
public final class TeaVmRun {
  private static final String FILE = "apps.wasm";
  private static final String OWN_FAILURE = "internal exception";

  private final MemoryBuildTarget output = new MemoryBuildTarget();
  private final Differences differences = new Differences();
  private final TeaVM vm;

  /** Compiles the classes named {@code apps}. The class path must include this plugin's jars. */
  static TeaVmRun of(List<String> apps, List<Path> classPath) throws IOException {
    TeaVmRun optimized = new TeaVmRun(apps, classPath, TeaVMOptimizationLevel.ADVANCED);
    // TeaVM fails on some sound code once it has inlined it, such as a loop over an array that the
    // only caller gives as null. At this level it does not inline, and its faults name the method.
    return optimized.errors().stream().anyMatch(fault -> fault.message().contains(OWN_FAILURE))
        ? new TeaVmRun(apps, classPath, TeaVMOptimizationLevel.SIMPLE)
        : optimized;
  }

  private TeaVmRun(List<String> apps, List<Path> classPath, TeaVMOptimizationLevel level)
      throws IOException {
    try (URLClassLoader loader = ClassLoaders.of(classPath, TeaVmRun.class.getClassLoader());
        ResourceProvider resources =
            ResourceProvider.ofClassPath(classPath.stream().map(Path::toFile).toList())) {
      ReferenceCache references = new ReferenceCache();
      WasmGCTarget target = new WasmGCTarget();
      target.setObfuscated(true);
      // Nulls, casts and array indexes then throw as they do on a JVM.
      target.setStrict(true);
      vm =
          new TeaVMBuilder(target)
              .setReferenceCache(references)
              .setClassLoader(loader)
              .setResourceProvider(resources)
              .setClassSource(
                  new PreOptimizingClassHolderSource(
                      new ClasspathClassHolderSource(resources, references, loader)))
              .setObfuscated(true)
              .setStrict(true)
              .build();
      vm.setOptimizationLevel(level);
      vm.installPlugins();
      vm.add(new Repairs());
      vm.add(differences);
      EntryPoint entry = new EntryPoint(apps);
      vm.add((ClassHolderTransformer) entry);
      vm.add((DependencyListener) entry);
      vm.setEntryPoint(Engine.class.getName());
      vm.build(output, FILE);
    }
  }

  /** What TeaVM could not compile, each with the calls that lead to it. */
  List<Fault> errors() {
    return vm.getProblemProvider().getSevereProblems().stream().map(this::describe).toList();
  }

  /** What compiled, but may answer otherwise than on a JVM. */
  List<Fault> warnings(Set<Difference> accepted) {
    return differences.warnings(vm.getDependencyInfo(), accepted);
  }

  /** The module, if there are no errors. */
  byte[] module() {
    return output.getContent(FILE);
  }

  /** The names of the classes that went into the module. */
  Collection<String> classes() {
    return vm.getDependencyInfo().getReachableClasses();
  }

  private Fault describe(Problem problem) {
    DefaultProblemTextConsumer words = new DefaultProblemTextConsumer();
    problem.render(words);
    StringBuilder text = new StringBuilder();
    TeaVMProblemRenderer.renderCallStack(
        vm.getDependencyInfo().getCallGraph(), problem.getLocation(), text);
    // Where TeaVM itself fails on a method, its own stack trace follows the first line.
    String cause = words.getText().lines().findFirst().orElse("");
    return Fault.error(
        FaultCode.WASM,
        "An app uses Java that TeaVM cannot compile: " + cause + ".",
        "Do without it, or name only the other apps in <apps>. These calls lead there:" + text);
  }
}
