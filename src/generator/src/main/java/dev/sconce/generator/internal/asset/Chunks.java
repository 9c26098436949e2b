package dev.sconce.generator.internal.asset;

import dev.sconce.runtime.Manifest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Splits the bundle into files, so that a page loads only the modules that it can show, and always
 * in the bundle's order.
 */
final class Chunks {
  /** Sheets that the same pages need. */
  private record Chunk(BitSet pages, Set<String> keys) {}

  /** A page cannot paint until it has all its sheets, and a browser makes six requests at once. */
  private static final int MOST_PER_PAGE = 3;

  private Chunks() {}

  /**
   * The files of each kind of page, in cascade order, as the keys of their sheets. A page that
   * would have too many keeps the first, which most pages share, and has one more for all the rest.
   *
   * @param needs the keys of the modules of each kind of page
   */
  static List<List<Set<String>>> of(Manifest manifest, List<Set<String>> needs) {
    List<Chunk> chunks = shared(manifest, needs);
    return IntStream.range(0, needs.size()).mapToObj(page -> filesOf(page, chunks)).toList();
  }

  private static List<Set<String>> filesOf(int page, List<Chunk> chunks) {
    List<Set<String>> files =
        chunks.stream().filter(chunk -> chunk.pages().get(page)).map(Chunk::keys).toList();
    if (files.size() <= MOST_PER_PAGE) {
      return files;
    }
    Set<String> rest = new LinkedHashSet<>();
    files.subList(1, files.size()).forEach(rest::addAll);
    return List.of(files.get(0), rest);
  }

  private static List<Chunk> shared(Manifest manifest, List<Set<String>> needs) {
    List<Chunk> chunks = new ArrayList<>();
    BitSet everywhere = new BitSet();
    everywhere.set(0, needs.size());
    manifest.globals().keySet().forEach(key -> place(key, everywhere, chunks));
    for (String key : manifest.modules().keySet()) {
      BitSet pages = new BitSet();
      IntStream.range(0, needs.size()).filter(i -> needs.get(i).contains(key)).forEach(pages::set);
      if (!pages.isEmpty()) {
        place(key, pages, chunks);
      }
    }
    return chunks;
  }

  /** A sheet may move up past the chunks that never share a page with it, and past no other. */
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
