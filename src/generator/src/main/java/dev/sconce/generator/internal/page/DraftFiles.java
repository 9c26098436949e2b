package dev.sconce.generator.internal.page;

import dev.sconce.formats.html.HtmlLinks;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.markdown.Markdown;
import dev.sconce.generator.internal.route.RoutePaths;
import dev.sconce.support.FileNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that belong to drafts. A build omits them, unless a published page uses them. */
public final class DraftFiles {
  private DraftFiles() {}

  /** The {@code colocated} files that are in a draft's own folder, or that a draft refers to. */
  public static Set<String> among(Set<String> colocated, List<PageSource> sources) {
    if (colocated.isEmpty()) {
      return Set.of();
    }
    Map<String, Boolean> draftFolders = draftFolders(sources);
    Set<String> files = new HashSet<>();
    colocated.stream()
        .filter(name -> PageSource.isInDrafts(name) || isInDraftFolder(name, draftFolders))
        .forEach(files::add);
    sources.stream()
        .filter(PageSource::isDraft)
        .flatMap(
            draft -> names(draft, Stream.concat(urlsIn(draft), texts(draft.document().values()))))
        .filter(colocated::contains)
        .forEach(files::add);
    if (!files.isEmpty()) {
      // An image in front matter may be used by a social media tag, which is not seen as a link.
      sources.stream()
          .filter(source -> !source.isDraft())
          .flatMap(source -> names(source, texts(source.document().values())))
          .forEach(files::remove);
    }
    return files;
  }

  /**
   * For each folder, whether the pages that own its files are all drafts. The owner is the folder's
   * index or the page with the folder's name. Without one, all the pages in the folder own it.
   */
  private static Map<String, Boolean> draftFolders(List<PageSource> sources) {
    Map<String, Boolean> byPagesInside = new HashMap<>();
    Map<String, Boolean> byOwner = new HashMap<>();
    for (PageSource source : sources) {
      if (source.format() != PageFormat.TEXT && !PageSource.isInDrafts(source.name())) {
        String owned = source.hasIndexName() ? source.folder() : source.stem() + "/";
        byPagesInside.merge(source.folder(), source.isDraft(), Boolean::logicalAnd);
        byOwner.merge(owned, source.isDraft(), Boolean::logicalAnd);
      }
    }
    byPagesInside.forEach(byOwner::putIfAbsent);
    byOwner.remove("");
    return byOwner;
  }

  /** The nearest enclosing folder that has pages decides. */
  private static boolean isInDraftFolder(String name, Map<String, Boolean> byFolder) {
    for (String folder :
        FileNames.prefixes(name.substring(0, Math.max(0, name.lastIndexOf('/'))))) {
      Boolean drafts = byFolder.get(folder + "/");
      if (drafts != null) {
        return drafts;
      }
    }
    return false;
  }

  private static Stream<String> urlsIn(PageSource source) {
    Document document = source.document();
    return (source.isMarkdown() ? Markdown.urls(document) : HtmlLinks.in(document.body())).stream();
  }

  private static Stream<String> texts(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.values().stream().flatMap(DraftFiles::texts);
    } else if (value instanceof List<?> list) {
      return list.stream().flatMap(DraftFiles::texts);
    }
    return value instanceof String text ? Stream.of(text) : Stream.empty();
  }

  /** The files that the URLs may name, resolved against both the source file and its route. */
  private static Stream<String> names(PageSource source, Stream<String> urls) {
    return urls.filter(RoutePaths::isInternal)
        .map(RoutePaths::path)
        .flatMap(
            path ->
                Stream.of("/" + source.name(), source.plainPath())
                    .map(start -> RoutePaths.resolve(start, path).substring(1)));
  }
}
