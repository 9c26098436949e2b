package dev.sconce.support.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeStampTest {
  @TempDir Path folder;

  private Path jar(String name, String code, String comment) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      ZipEntry entry = new ZipEntry("A.class");
      entry.setTime(0);
      out.putNextEntry(entry);
      out.write(code.getBytes(UTF_8));
      out.setComment(comment);
    }
    return Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a comment"})
  void jarsOfOneSizeAndTimeAreToldApartByTheirContents(String comment) throws IOException {
    Path one = jar("one.jar", "one", comment);
    Path two = jar("two.jar", "two", comment);
    assertThat(two).hasSize(Files.size(one));

    assertThat(CodeStamp.ofJar(one))
        .isNotEqualTo(CodeStamp.ofJar(two))
        .isEqualTo(CodeStamp.ofJar(jar("copy.jar", "one", comment)));
  }

  @Test
  void theJarOfEachClassCounts() {
    assertThat(CodeStamp.of(Test.class))
        .isEqualTo(CodeStamp.of(TempDir.class))
        .isNotEqualTo(CodeStamp.of(ParameterizedTest.class));
  }
}
