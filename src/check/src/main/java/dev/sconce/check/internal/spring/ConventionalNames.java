package dev.sconce.check.internal.spring;

import static dev.sconce.check.internal.model.ServedPaths.ANY;

import dev.sconce.check.internal.type.Hierarchy;
import dev.sconce.check.internal.type.Type;
import dev.sconce.check.internal.type.Type.Instance;
import java.util.Optional;
import org.objectweb.asm.Opcodes;

/** The names that Spring gives to values that have none, such as {@code ownerList}. */
final class ConventionalNames {
  private static final String COLLECTION = "java/util/Collection";

  private ConventionalNames() {}

  /** Adds a value that is named after its class at run time, which may be any subclass. */
  static void add(CompiledProgram program, Bag bag, Type type, CodeSite site) {
    for (Type option : type.options()) {
      Optional<Type> element = element(program.types, option);
      for (Type named : element.orElse(option).options()) {
        if (!(named instanceof Instance instance) || !hasKnownSubtypes(program, instance.name())) {
          bag.open(site + " adds a value whose class gives it its name");
        }
        if (named instanceof Instance instance) {
          String suffix = element.isPresent() ? "List" : "";
          bag.put(of(instance.name()) + suffix, site.supplies(option));
          for (String subtype : program.subtypes(instance.name())) {
            bag.put(
                of(subtype) + suffix, site.supplies(element.isEmpty() ? Type.of(subtype) : option));
          }
        }
      }
    }
  }

  private static boolean hasKnownSubtypes(CompiledProgram program, String name) {
    return program.owns(name)
        || program.classes.find(name).filter(c -> (c.access & Opcodes.ACC_FINAL) != 0).isPresent();
  }

  /** The name of a parameter or a result of a declared type. */
  static String declared(Hierarchy types, Type type) {
    Optional<Type> element = element(types, type);
    return element.orElse(type) instanceof Instance instance
        ? of(instance.name()) + (element.isPresent() ? "List" : "")
        : ANY;
  }

  private static Optional<Type> element(Hierarchy types, Type type) {
    if (type instanceof Type.ArrayOf array) {
      return Optional.of(array.element());
    }
    return types.is(type, COLLECTION)
        ? Optional.of(types.argument((Instance) type, COLLECTION, 0))
        : Optional.empty();
  }

  private static String of(String className) {
    int start = Math.max(className.lastIndexOf('/'), className.lastIndexOf('$')) + 1;
    return decapitalize(className.substring(start));
  }

  /** As JavaBeans has it: {@code URLList} stays as it is. */
  static String decapitalize(String name) {
    return name.isEmpty() || (name.length() > 1 && Character.isUpperCase(name.charAt(1)))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
