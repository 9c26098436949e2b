package dev.sconce.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoadersTest {
  @TempDir Path folder;

  private List<Path> compiled(String name, String... packages) throws IOException {
    Path classes = folder.resolve(name);
    for (String in : packages) {
      Path source = Files.writeString(folder.resolve("A.java"), "package " + in + "; class A {}");
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, "-d", classes.toString(), source.toString()))
          .isZero();
    }
    return List.of(classes);
  }

  @Test
  void aProjectGetsItsOwnSpringAndSharesTheRest() throws Exception {
    try (URLClassLoader sconce =
            ClassLoaders.of(
                compiled(
                    "sconce", "org.springframework.core", "org.objectweb.asm", "org.thymeleaf"),
                null);
        URLClassLoader project =
            ClassLoaders.ofProject(
                compiled("project", "org.springframework.core", "org.thymeleaf"), sconce)) {
      Class<?> spring = project.loadClass("org.springframework.core.A");
      assertThat(spring.getClassLoader()).isSameAs(project);
      assertThat(project.loadClass(spring.getName())).isSameAs(spring);
      assertThat(project.loadClass("org.thymeleaf.A").getClassLoader()).isSameAs(sconce);
      assertThat(project.loadClass("org.objectweb.asm.A").getClassLoader()).isSameAs(sconce);
    }
  }
}
