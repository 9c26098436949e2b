package dev.sconce.check.internal.spring;

import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Types;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** The library calls that fill a model, a map, a Thymeleaf context or a request. */
final class ModelCalls {
  static final String MODEL_AND_VIEW = "org/springframework/web/servlet/ModelAndView";
  static final String MODEL = "org/springframework/ui/Model";
  static final String FLASH_MAP = "org/springframework/web/servlet/FlashMap";

  /** Stands for the name of a view that is given as an object, and so is no template. */
  static final String NO_TEMPLATE = "redirect:";

  /** The classes whose instances are followed. */
  static final Set<String> FOLLOWED =
      Set.of(
          MODEL_AND_VIEW,
          "org/springframework/ui/ModelMap",
          "org/springframework/ui/ExtendedModelMap",
          "org/springframework/ui/ConcurrentModel",
          "org/thymeleaf/context/Context",
          "org/thymeleaf/context/WebContext",
          "java/util/HashMap",
          "java/util/LinkedHashMap",
          "java/util/TreeMap",
          "java/util/concurrent/ConcurrentHashMap");

  /** A class with a call that {@link #matters} refers to one of these. */
  static final List<String> CLUES =
      List.of(
          MODEL_AND_VIEW,
          FLASH_MAP,
          "org/springframework/ui/ModelMap",
          "addAttribute",
          "addAllAttributes",
          "addFlashAttribute",
          "addStaticVariable",
          "setStaticVariables",
          "setAttribute",
          "process");

  /** Each takes keys and values in turn. A pair of Kotlin's counts as a map with one entry. */
  private static final Set<String> MAP_LITERALS =
      Set.of(
          "java/util/Map.of",
          "java/util/Collections.singletonMap",
          "java/util/Collections.emptyMap",
          "kotlin/TuplesKt.to");

  private static final Pattern REQUEST =
      Pattern.compile(
          "(javax|jakarta)/servlet/.*Request(Wrapper)?"
              + "|org/springframework/web/.*(Request|RequestAttributes)");

  private ModelCalls() {}

  /** Whether a call sets something that a template may see, or renders a template. */
  static boolean matters(MethodInsnNode call) {
    return isModel(call.owner) || setsRequest(call) || setsShared(call) || renders(call);
  }

  static boolean renders(MethodInsnNode call) {
    return call.owner.startsWith("org/thymeleaf/")
        && call.name.equals("process")
        && call.desc.startsWith("(Ljava/lang/String;");
  }

  private static boolean isModel(String owner) {
    return owner.equals(MODEL_AND_VIEW) || owner.startsWith("org/springframework/ui/");
  }

  private static boolean setsRequest(MethodInsnNode call) {
    return call.name.equals("setAttribute") && REQUEST.matcher(call.owner).matches();
  }

  private static boolean setsShared(MethodInsnNode call) {
    return call.name.equals("addFlashAttribute")
        || call.name.equals("addStaticVariable")
        || call.name.equals("setStaticVariables")
        || call.owner.equals(FLASH_MAP);
  }

  /** Notes a call's effect, and gives its result; empty if it is none of these calls. */
  static Optional<FlowValue> apply(Trace trace, MethodCall call) {
    if (renders(call.target())) {
      return Optional.of(FlowValue.UNKNOWN);
    } else if (call.name().equals("getFlashAttributes")) {
      return Optional.of(FlowValue.of(Types.NULL, trace.shared));
    } else if (MAP_LITERALS.contains(call.owner() + "." + call.name())) {
      Bag map = trace.allocate(call.target());
      for (int i = 0; i < call.arguments().size(); i += 2) {
        put(map, call.argument(i), call.argument(i + 1).type(), call.site());
      }
      return Optional.of(FlowValue.of(Types.NULL, map));
    }
    Set<Bag> bags = receivers(trace, call);
    bags.forEach(bag -> change(trace, bag, call));
    if (bags.isEmpty()) {
      return Optional.empty();
    }
    boolean chained =
        call.name().matches("add(All)?(Attribute|Object)s?|mergeAttributes|asMap|getModel(Map)?");
    FlowValue receiver = call.argument(0);
    return Optional.of(
        chained
            ? new FlowValue(1, Types.NULL, receiver.texts(), bags, receiver.foreign())
            : FlowValue.UNKNOWN);
  }

  private static Set<Bag> receivers(Trace trace, MethodCall call) {
    if (setsRequest(call.target())) {
      return Set.of(trace.request);
    } else if (setsShared(call.target()) && !call.arguments().isEmpty()) {
      return Set.of(trace.shared);
    }
    // Kotlin's model["x"] = y calls a static method of Spring's, with the model first.
    boolean model = isModel(call.owner());
    if (call.arguments().isEmpty()
        || (call.target().getOpcode() == Opcodes.INVOKESTATIC && !model)) {
      return Set.of();
    }
    Set<Bag> bags = new LinkedHashSet<>(call.argument(0).bags());
    if (model && bags.isEmpty()) {
      bags.add(trace.request);
    }
    return bags;
  }

  private static void change(Trace trace, Bag bag, MethodCall call) {
    CodeSite site = call.site();
    switch (call.name()) {
      case "addAttribute",
          "addObject",
          "addFlashAttribute",
          "put",
          "putIfAbsent",
          "set",
          "setVariable",
          "setAttribute",
          "addStaticVariable" -> {
        if (call.arguments().size() == 2) {
          ConventionalNames.add(trace.program, bag, call.last().type(), site);
        } else {
          put(bag, call.argument(1), call.argument(2).type(), site);
        }
      }
      case "compute", "computeIfAbsent", "computeIfPresent", "merge", "replace" ->
          put(bag, call.argument(1), FlowValue.UNKNOWN.type(), site);
      case "addAllAttributes",
          "addAllObjects",
          "mergeAttributes",
          "putAll",
          "setVariables",
          "setStaticVariables" ->
          bag.include(call.last(), site);
      case "setViewName" -> bag.texts.addAll(call.last().texts());
      case "setView" -> bag.texts.add(NO_TEMPLATE);
      case "<init>" -> construct(trace, bag, call);
      default -> {}
    }
  }

  private static void construct(Trace trace, Bag bag, MethodCall call) {
    List<FlowValue> given = call.parameters();
    var declared = org.objectweb.asm.Type.getArgumentTypes(call.target().desc);
    for (int i = 0; i < declared.length; i++) {
      String type = declared[i].getClassName();
      if (i == 0 && call.owner().equals(MODEL_AND_VIEW)) {
        bag.texts.addAll(type.endsWith("String") ? given.get(0).texts() : Set.of(NO_TEMPLATE));
      } else if (type.endsWith("Map")) {
        bag.include(given.get(i), call.site());
      } else if (type.endsWith("Object") && i == 0) {
        ConventionalNames.add(trace.program, bag, given.get(0).type(), call.site());
      } else if (type.endsWith("Object")) {
        put(bag, given.get(i - 1), given.get(i).type(), call.site());
      }
    }
  }

  private static void put(Bag bag, FlowValue name, Type type, CodeSite site) {
    name.texts().forEach(text -> bag.put(text, site.supplies(type)));
  }
}
