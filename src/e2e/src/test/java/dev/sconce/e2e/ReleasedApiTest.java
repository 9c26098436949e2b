package dev.sconce.e2e;

import static com.tngtech.archunit.core.domain.JavaModifier.ABSTRACT;
import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Holds the public Java API and the Maven parameters to a listing of all releases. To add a release
 * to the listing, run this with {@code -Dapi.release=FOLDER}, where the folder holds that release's
 * jars.
 */
class ReleasedApiTest {
  private static final Path LISTING = Path.of("src/test/resources/released-api.txt");
  private static final String DESCRIPTOR = "META-INF/maven/plugin.xml";

  @Test
  void allThatWasReleasedIsStillThereAndNoImplementationLacksAMethod() throws Exception {
    if (System.getProperty("api.release") != null) {
      SortedSet<String> all = listingOfJars(Path.of(System.getProperty("api.release")));
      all.addAll(Files.readAllLines(LISTING));
      Files.write(LISTING, all);
    }
    List<String> released = Files.readAllLines(LISTING);
    SortedSet<String> now = listing(Classes.ALL);
    for (String plugin : List.of("maven-plugin", "wasm-maven-plugin")) {
      try (InputStream in =
          Files.newInputStream(
              Checkout.ROOT.resolve("src/" + plugin + "/target/classes/" + DESCRIPTOR))) {
        now.addAll(parameters(in));
      }
    }

    assertThat(released).isNotEmpty().filteredOn(line -> !now.contains(line)).as("gone").isEmpty();
    Set<String> types = released.stream().map(ReleasedApiTest::owner).collect(Collectors.toSet());
    assertThat(now)
        .filteredOn(line -> line.contains(" abstract ") && types.contains(owner(line)))
        .isSubsetOf(released);
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private static SortedSet<String> listingOfJars(Path folder) throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "sconce-*.jar")) {
      for (Path path : jars) {
        try (JarFile jar = new JarFile(path.toFile())) {
          lines.addAll(listing(new ClassFileImporter().importJar(jar)));
          if (jar.getEntry(DESCRIPTOR) != null) {
            lines.addAll(parameters(jar.getInputStream(jar.getEntry(DESCRIPTOR))));
          }
        }
      }
    }
    return lines;
  }

  /** A line for each type, supertype and member, which begins with the type's name. */
  private static SortedSet<String> listing(JavaClasses classes) {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass type : classes) {
      if (isApi(type)) {
        String name = type.getName() + " ";
        lines.add(
            name
                + "is "
                + modifiers(type.getModifiers())
                + (type.isInterface() ? "interface" : "class"));
        type.getSuperclass().ifPresent(parent -> lines.add(name + "extends " + parent.getName()));
        type.getInterfaces().forEach(parent -> lines.add(name + "implements " + parent.getName()));
        type.getMembers().stream()
            .filter(member -> isVisible(member.getModifiers()))
            // Only code that uses an internal package can call such a member.
            .filter(member -> !signature(member).contains(".internal."))
            .forEach(
                member ->
                    lines.add(
                        name + "has " + modifiers(member.getModifiers()) + signature(member)));
      }
    }
    return lines;
  }

  private static boolean isApi(JavaClass type) {
    return isVisible(type.getModifiers())
        && Classes.isPromised(type)
        && type.getEnclosingClass().map(ReleasedApiTest::isApi).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED);
  }

  private static String modifiers(Set<JavaModifier> all) {
    return Stream.of(PROTECTED, STATIC, ABSTRACT, FINAL)
        .filter(all::contains)
        .map(modifier -> modifier.name().toLowerCase(Locale.ROOT) + " ")
        .collect(Collectors.joining());
  }

  private static String signature(JavaMember member) {
    if (member instanceof JavaCodeUnit code) {
      String parameters =
          code.getParameterTypes().stream()
              .map(JavaType::getName)
              .collect(Collectors.joining(", "));
      String thrown =
          code.getExceptionTypes().stream()
              .map(type -> " throws " + type.getName())
              .collect(Collectors.joining());
      return "%s(%s) %s%s"
          .formatted(code.getName(), parameters, code.getReturnType().getName(), thrown);
    }
    return member.getName() + " " + ((JavaField) member).getType().getName();
  }

  /** A line for each parameter of each goal, for its alias and for its property. */
  private static List<String> parameters(InputStream descriptor) throws Exception {
    Element plugin =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(descriptor)
            .getDocumentElement();
    List<String> lines = new ArrayList<>();
    for (Element mojo : elements(plugin, "mojo")) {
      String goal = text(plugin, "goalPrefix") + ":" + text(mojo, "goal");
      for (Element parameter : elements(mojo, "parameter")) {
        String name = text(parameter, "name");
        if (text(parameter, "editable").equals("true")) {
          lines.add(goal + " takes " + name + " " + text(parameter, "type"));
          Stream.of(text(parameter, "alias"), text(elements(mojo, "configuration").get(0), name))
              .filter(other -> !other.isEmpty())
              .forEach(other -> lines.add(goal + " takes " + name + " as " + other));
        }
      }
    }
    return lines;
  }

  private static List<Element> elements(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String text(Element parent, String name) {
    return elements(parent, name).stream().findFirst().map(Element::getTextContent).orElse("");
  }
}
