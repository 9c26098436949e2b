package dev.sconce.generator.internal.asset;

import dev.sconce.runtime.Manifest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Splits the CSS into files, so that a page loads only the modules that it can use, and always in
 * cascade order.
 */
final class Chunks {
  /** The keys of stylesheets that are all needed by the same pages. */
  private record Chunk(BitSet pages, Set<String> keys) {}

  /**
   * A page cannot paint until it has all its CSS, and a browser makes only six requests at once.
   */
  private static final int MAX_FILES_PER_PAGE = 3;

  private Chunks() {}

  /**
   * For each kind of page, its files in cascade order, each as the keys of the stylesheets in it. A
   * page that would have too many files keeps the first, which most pages share, and gets one more
   * with all the rest.
   *
   * @param needs for each kind of page, the keys of the modules that it needs
   */
  static List<List<Set<String>>> of(Manifest manifest, List<Set<String>> needs) {
    List<Chunk> chunks = shared(manifest, needs);
    return IntStream.range(0, needs.size()).mapToObj(page -> filesOf(page, chunks)).toList();
  }

  private static List<Set<String>> filesOf(int page, List<Chunk> chunks) {
    List<Set<String>> files =
        chunks.stream().filter(chunk -> chunk.pages().get(page)).map(Chunk::keys).toList();
    if (files.size() <= MAX_FILES_PER_PAGE) {
      return files;
    }
    Set<String> rest = new LinkedHashSet<>();
    files.subList(1, files.size()).forEach(rest::addAll);
    return List.of(files.get(0), rest);
  }

  private static List<Chunk> shared(Manifest manifest, List<Set<String>> needs) {
    List<Chunk> chunks = new ArrayList<>();
    BitSet allPages = new BitSet();
    allPages.set(0, needs.size());
    manifest.globals().keySet().forEach(key -> place(key, allPages, chunks));
    for (String key : manifest.modules().keySet()) {
      BitSet pages = new BitSet();
      IntStream.range(0, needs.size()).filter(i -> needs.get(i).contains(key)).forEach(pages::set);
      if (!pages.isEmpty()) {
        place(key, pages, chunks);
      }
    }
    return chunks;
  }

  /**
   * Adds a stylesheet to a chunk with the same pages, or to a new one. To keep the cascade order,
   * it may move ahead only of chunks that share no page with it.
   */
  private static void place(String key, BitSet pages, List<Chunk> chunks) {
    int last = chunks.size() - 1;
    while (last >= 0 && !chunks.get(last).pages().intersects(pages)) {
      last--;
    }
    if (last >= 0 && chunks.get(last).pages().equals(pages)) {
      chunks.get(last).keys().add(key);
    } else {
      chunks.add(new Chunk(pages, new LinkedHashSet<>(List.of(key))));
    }
  }
}
