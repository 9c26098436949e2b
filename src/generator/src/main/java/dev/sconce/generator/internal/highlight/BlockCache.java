package dev.sconce.generator.internal.highlight;

import dev.sconce.generator.internal.cache.DiskCache;
import dev.sconce.support.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The highlighted blocks of a site. They share one file, since making a file for each would take
 * about as long as highlighting it. Thread-safe.
 */
final class BlockCache {
  private final DiskCache disk;
  private final String name;
  private final Map<String, String> used = new ConcurrentHashMap<>();
  private @Nullable Map<String, String> saved;

  /** Whether a block has been highlighted since the last {@link #save}. */
  private volatile boolean added;

  /**
   * {@code name} is the file's cache key, and must include everything that all blocks depend on.
   */
  BlockCache(DiskCache disk, String name) {
    this.disk = disk;
    this.name = name;
  }

  String get(String key, Supplier<String> highlight) {
    String html = used.get(key);
    if (html == null) {
      String cached = saved().get(key);
      html = cached == null ? highlight.get() : cached;
      used.put(key, html);
      if (cached == null) {
        added = true;
      }
    }
    return html;
  }

  /**
   * Writes the file if it is out of date.
   *
   * @param whole whether every page has been rendered, so that unused blocks can be dropped
   */
  synchronized void save(boolean whole) {
    if (saved == null) {
      return;
    }
    boolean hasUnused = whole && saved.size() > used.size();
    if (added || hasUnused) {
      // Cleared before copying, so that a block which is added meanwhile is saved next time.
      added = false;
      Map<String, String> kept = new HashMap<>(whole ? Map.of() : saved);
      kept.putAll(used);
      disk.entry(name)
          .write(
              Json.write(
                  kept.entrySet().stream()
                      .map(block -> List.of(block.getKey(), block.getValue()))
                      .toList()));
      saved = kept;
    }
  }

  private synchronized Map<String, String> saved() {
    if (saved == null) {
      saved = disk.entry(name).read().map(BlockCache::parse).orElse(Map.of());
    }
    return saved;
  }

  private static Map<String, String> parse(byte[] json) {
    Map<String, String> blocks = new HashMap<>();
    for (Object block : Json.array(Json.read(json), "the cache")) {
      List<String> pair = Json.strings(block, "a block");
      blocks.put(pair.get(0), pair.get(1));
    }
    return blocks;
  }
}
