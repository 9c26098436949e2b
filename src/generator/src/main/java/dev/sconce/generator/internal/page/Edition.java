package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.PageKey;
import dev.sconce.generator.internal.data.SiteData;
import dev.sconce.generator.internal.report.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pages of a site in one of its languages, with their collections and their neighbours. */
final class Edition {
  /** The pages before and after a page in its collection, or in its paginated series. */
  record Neighbours(@Nullable Page previous, @Nullable Page next) {}

  private final PageMaker maker;
  private final Function<Page, ListedPage> listing;
  private final List<Page> pages = new ArrayList<>();
  private final List<PageCollections.Member> members = new ArrayList<>();
  private final Map<String, Neighbours> neighbours = new HashMap<>();
  private final ItemGroups groups = new ItemGroups();
  private final PageCollections collections;

  /** {@code folders} are the folders that count as collections even if they have no page. */
  Edition(
      List<Placement> placements,
      Set<String> folders,
      PageMaker maker,
      Function<Page, ListedPage> listing,
      SiteData data,
      Report report) {
    this.maker = maker;
    this.listing = listing;
    List<Placement> repeated = new ArrayList<>();
    for (Placement placement : placements) {
      if (placement.source().isRepeated()) {
        repeated.add(placement);
      } else {
        report.attempt(() -> add(placement, maker.single(placement), true));
      }
    }
    if (!repeated.isEmpty()) {
      Map<String, ?> scope =
          Map.of(
              PageVariables.DATA,
              data.values(),
              PageVariables.COLLECTIONS,
              new PageCollections(members, folders));
      for (Placement placement : repeated) {
        Document template = placement.source().document();
        // Its data may be in a file that could not be read, which is already reported.
        Report faults = data.complete() ? report : new Report();
        faults.attempt(
            () ->
                Items.of(template, scope, groups, report)
                    .forEach(series -> addSeries(placement, series)));
      }
    }
    collections = new PageCollections(members, folders);
    collections
        .values()
        .forEach(listed -> linkNeighbours(listed.stream().map(ListedPage::page).toList()));
  }

  /**
   * Adds the page of one item, or a paginated series. Only the first page of a series joins a
   * collection, unless the route has a {@code [number]}.
   */
  private void addSeries(Placement placement, List<Map<?, ?>> items) {
    List<Page> series = maker.repeated(placement, items);
    for (Page page : series) {
      add(
          placement,
          page,
          page.route().equals(series.get(0).route()) || PageMaker.isNumbered(placement));
    }
    if (placement.source().document().has(PageKey.PER_PAGE)) {
      linkNeighbours(series);
    }
  }

  private void add(Placement placement, Page page, boolean listed) {
    pages.add(page);
    if (listed
        && !page.document().isUnreadable()
        && page.source().format() != PageFormat.TEXT
        && !page.source().isNotFound()) {
      members.add(new PageCollections.Member(placement.collection(), listing.apply(page)));
    }
  }

  private void linkNeighbours(List<Page> ordered) {
    for (int i = 0; i < ordered.size(); i++) {
      neighbours.putIfAbsent(
          ordered.get(i).route(),
          new Neighbours(
              i > 0 ? ordered.get(i - 1) : null,
              i + 1 < ordered.size() ? ordered.get(i + 1) : null));
    }
  }

  List<Page> pages() {
    return pages;
  }

  PageCollections collections() {
    return collections;
  }

  Neighbours neighbours(Page page) {
    return neighbours.getOrDefault(page.route(), new Neighbours(null, null));
  }

  /** The slugs of the groups that cannot be derived from the group's name alone. */
  Map<String, String> slugs() {
    return groups.slugs();
  }
}
