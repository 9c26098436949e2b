package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.type.ClassFiles;
import dev.sconce.check.internal.type.ClassIndex;
import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.Type.Instance;
import dev.sconce.support.FileNames;
import dev.sconce.support.SourceTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The application's own code, with that of its sibling modules. Not thread-safe. */
final class CompiledProgram {
  final Hierarchy types;
  final ClassIndex classes;
  final Annotations annotations;
  final List<ClassFiles> modules;
  final BootSettings settings;
  final FieldTexts fields = new FieldTexts(this);

  /** The methods that themselves set something that a template may see, or render a template. */
  final List<Method> setters;

  private final List<Path> sourceRoots;
  private final Map<String, ClassFiles> homes = new LinkedHashMap<>();
  private final Map<String, List<String>> referrers = new HashMap<>();

  CompiledProgram(Hierarchy types, List<Path> sourceRoots) {
    this.types = types;
    this.sourceRoots = sourceRoots;
    classes = types.classes();
    annotations = new Annotations(types);
    Map<ClassFiles, List<String>> found = Modules.of(classes, annotations);
    modules = List.copyOf(found.keySet());
    settings = new BootSettings(modules);
    found.forEach((files, names) -> names.forEach(name -> homes.putIfAbsent(name, files)));
    for (String name : homes.keySet()) {
      for (String reference : classes.references(name)) {
        referrers.computeIfAbsent(reference, first -> new ArrayList<>()).add(name);
      }
    }
    setters =
        methodsNear(ModelCalls.CLUES).filter(method -> method.calls(ModelCalls::matters)).toList();
  }

  boolean owns(String name) {
    return homes.containsKey(name);
  }

  /** Its classes, without their code. */
  Stream<ClassNode> declarations() {
    return homes.keySet().stream().flatMap(name -> classes.find(name).stream());
  }

  Set<String> subtypes(String name) {
    return classes.subtypes(name, modules);
  }

  /** Whether it uses a class, a field or a method of one of these names. */
  boolean refersTo(String... names) {
    return Stream.of(names).anyMatch(referrers::containsKey);
  }

  /** All methods of the classes that use a class, a field or a method of one of these names. */
  Stream<Method> methodsNear(Collection<String> names) {
    return names.stream()
        .flatMap(name -> referrers.getOrDefault(name, List.of()).stream())
        .distinct()
        .sorted()
        .flatMap(name -> methods(new Instance(name, List.of())));
  }

  /** The methods that a class itself declares. */
  Stream<Method> methods(Instance type) {
    return classes.code(type.name()).stream()
        .flatMap(node -> node.methods.stream().map(method -> new Method(type, node, method)));
  }

  /** Its calls of the methods of these names, and of the constructors of these classes. */
  List<MethodCall> calls(String... names) {
    List<String> wanted = List.of(names);
    Predicate<MethodInsnNode> named =
        call -> wanted.contains(call.name.equals("<init>") ? call.owner : call.name);
    return methodsNear(wanted)
        .filter(method -> method.calls(named))
        .flatMap(method -> Trace.of(this, method).calls.stream())
        .filter(call -> named.test(call.target()))
        .toList();
  }

  /** The methods that a call may run; none unless all of them are the application's. */
  List<Method> targets(MethodCall call) {
    MethodInsnNode target = call.target();
    if (!owns(target.owner)) {
      return List.of();
    }
    Set<Instance> receivers = new LinkedHashSet<>(CallTypes.receivers(types, call));
    if (target.getOpcode() == Opcodes.INVOKESPECIAL) {
      Instance named = new Instance(target.owner, List.of());
      receivers =
          Set.of(types.supertypes(receivers.iterator().next()).getOrDefault(target.owner, named));
    } else if (target.getOpcode() != Opcodes.INVOKESTATIC) {
      for (Instance receiver : List.copyOf(receivers)) {
        for (String subtype : subtypes(receiver.name())) {
          receivers.add(new Instance(subtype, List.of()));
        }
      }
    }
    return receivers.stream()
        .flatMap(receiver -> implementation(receiver, target).stream())
        .distinct()
        .toList();
  }

  private Optional<Method> implementation(Instance receiver, MethodInsnNode target) {
    return types.supertypes(receiver).values().stream()
        .filter(type -> owns(type.name()))
        .flatMap(this::methods)
        .filter(m -> m.node().name.equals(target.name) && m.node().desc.equals(target.desc))
        .filter(Method::hasCode)
        .findFirst();
  }

  /** The source file of a class, or else its class file or jar. */
  Path file(ClassNode node) {
    String source = node.name.substring(0, node.name.lastIndexOf('/') + 1) + node.sourceFile;
    ClassFiles home = homes.getOrDefault(node.name, modules.get(0));
    Path compiled =
        Files.isDirectory(home.path())
            ? FileNames.resolve(home.path(), node.name + ".class")
            : home.path();
    return sourceRoots.stream()
        .map(root -> FileNames.resolve(root, source))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(compiled);
  }

  /** The files of the web root that Maven and Gradle keep beside the sources, by their paths. */
  Map<String, Path> webRoot() {
    Map<String, Path> files = new TreeMap<>();
    sourceRoots.forEach(root -> files.putAll(SourceTree.all(root.resolveSibling("webapp"))));
    return files;
  }
}
