package dev.sconce.support.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheEntryTest {
  private static final byte[] RESULT = "a result".getBytes(UTF_8);

  @TempDir Path folder;

  private CacheEntry entry(String key) {
    return new CacheEntry(folder.resolve("new/entry"), key);
  }

  /** The bytes with one more, cut off at each length, and with each one changed. */
  private static List<byte[]> damaged(byte[] whole) {
    List<byte[]> all = new ArrayList<>(List.of(Arrays.copyOf(whole, whole.length + 1)));
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at]++;
      all.addAll(List.of(changed, Arrays.copyOf(whole, at)));
    }
    return all;
  }

  @Test
  void whatWasWrittenIsReadOnlyWholeAndUnderItsKey() throws IOException {
    CacheEntry entry = entry("one");
    assertThat(entry.read()).isEmpty();
    entry.write(RESULT);
    assertThat(entry("one").read()).contains(RESULT);
    assertThat(entry("two").read()).isEmpty();

    for (byte[] bytes : damaged(Files.readAllBytes(entry.file()))) {
      Files.write(entry.file(), bytes);
      assertThat(entry.read()).isEmpty();
    }
  }

  @Test
  void aKeptFileIsIntactOnlyWholeAndUnderItsKey() throws IOException {
    CacheEntry entry = entry("one");
    assertThat(entry.isIntact()).isFalse();
    for (Path file : List.of(entry.file(), entry.sealFile())) {
      entry.keep(RESULT, false);
      assertThat(entry.file()).hasBinaryContent(RESULT);
      assertThat(entry("one").isIntact()).isTrue();
      assertThat(entry("two").isIntact()).isFalse();

      for (byte[] bytes : damaged(Files.readAllBytes(file))) {
        Files.write(file, bytes);
        assertThat(entry.isIntact()).isFalse();
      }
    }
  }

  @Test
  void aFileOfManyBlocksIsCheckedToItsEnd() throws IOException {
    byte[] large = new byte[1_000_001];
    new Random(1).nextBytes(large);
    CacheEntry entry = entry("one");
    entry.keep(large, false);
    assertThat(entry.isIntact()).isTrue();

    large[large.length - 1]++;
    Files.write(entry.file(), large);
    assertThat(entry.isIntact()).isFalse();
  }

  @Test
  void anEntryThatCannotBeWrittenIsMissingAndLeavesNoDraft() throws IOException {
    CacheEntry entry = entry("one");
    Files.createDirectories(entry.file().resolve("in the way"));

    entry.write(RESULT);

    assertThat(entry.read()).isEmpty();
    assertThat(folder.resolve("new").toFile().list()).containsExactly("entry");
  }
}
