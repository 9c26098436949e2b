package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.generator.internal.RoutePaths;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.support.FileNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that belong to drafts. A build leaves each out, unless a published page uses it.
 */
public final class DraftFiles {
  private DraftFiles() {}

  /** Those of the {@code beside} names that lie in a draft's own folder, or that a draft uses. */
  public static Set<String> among(Set<String> beside, List<PageSource> sources) {
    if (beside.isEmpty()) {
      return Set.of();
    }
    // By folder, whether the pages that own its files are all drafts.
    Map<String, Boolean> byFolder = new HashMap<>();
    Map<String, Boolean> byOwnFolder = new HashMap<>();
    Set<String> owned = new HashSet<>();
    for (PageSource source : sources) {
      if (source.format() != PageFormat.TEXT && !PageSource.isInDrafts(source.name())) {
        byFolder.merge(source.folder(), source.isDraft(), Boolean::logicalAnd);
        byOwnFolder.merge(
            source.indexRank() >= 0 ? source.folder() : source.stem() + "/",
            source.isDraft(),
            Boolean::logicalAnd);
      }
      if (source.isDraft()) {
        names(source, Stream.concat(addresses(source), texts(source.document().values())))
            .forEach(owned::add);
      }
    }
    byFolder.putAll(byOwnFolder);
    byFolder.remove("");
    beside.stream()
        .filter(name -> PageSource.isInDrafts(name) || isOfDrafts(name, byFolder))
        .forEach(owned::add);
    owned.retainAll(beside);
    if (!owned.isEmpty()) {
      // A social tag shows such an image without a link that the build could see.
      sources.stream()
          .filter(source -> !source.isDraft())
          .flatMap(source -> names(source, texts(source.document().values())))
          .forEach(owned::remove);
    }
    return owned;
  }

  /** The nearest folder that has pages decides. */
  private static boolean isOfDrafts(String name, Map<String, Boolean> byFolder) {
    for (String folder :
        FileNames.prefixes(name.substring(0, Math.max(0, name.lastIndexOf('/'))))) {
      Boolean drafts = byFolder.get(folder + "/");
      if (drafts != null) {
        return drafts;
      }
    }
    return false;
  }

  private static Stream<String> addresses(PageSource source) {
    Document document = source.document();
    return (source.isMarkdown() ? Markdown.addresses(document) : HtmlLinks.in(document.body()))
        .stream();
  }

  private static Stream<String> texts(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.values().stream().flatMap(DraftFiles::texts);
    } else if (value instanceof List<?> list) {
      return list.stream().flatMap(DraftFiles::texts);
    }
    return value instanceof String text ? Stream.of(text) : Stream.empty();
  }

  /** What the addresses may name, from the source file or from its route. */
  private static Stream<String> names(PageSource source, Stream<String> urls) {
    return urls.filter(RoutePaths::isInternal)
        .map(url -> FileNames.decode(url.substring(0, RoutePaths.pathEnd(url))))
        .flatMap(
            path ->
                Stream.of("/" + source.name(), source.plainPath())
                    .map(start -> RoutePaths.resolve(start, path).substring(1)));
  }
}
