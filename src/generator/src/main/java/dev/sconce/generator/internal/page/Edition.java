package dev.sconce.generator.internal.page;

import dev.sconce.generator.internal.Report;
import dev.sconce.generator.internal.data.Document;
import dev.sconce.generator.internal.data.SiteData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pages of a site in one of its languages, with their collections and their neighbours. */
final class Edition {
  /** The pages before and after one in its collection, or in its run of numbered pages. */
  record Neighbours(@Nullable Page previous, @Nullable Page next) {}

  private final PageMaker maker;
  private final Function<Page, ListedPage> listing;
  private final List<Page> pages = new ArrayList<>();
  private final List<PageCollections.Member> members = new ArrayList<>();
  private final Map<String, Neighbours> neighbours = new HashMap<>();
  private final ItemGroups groups = new ItemGroups();
  private final PageCollections collections;

  /** {@code folders} are those that are collections even while they have no page. */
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
          Map.of("data", data.values(), "collections", new PageCollections(members, folders));
      for (Placement placement : repeated) {
        Document template = placement.source().document();
        // The data that it names may be in the file that could not be read.
        Report faults = data.whole() ? report : new Report();
        faults.attempt(
            () -> Items.of(template, scope, groups, report).forEach(run -> addRun(placement, run)));
      }
    }
    collections = new PageCollections(members, folders);
    collections.values().forEach(listed -> link(listed.stream().map(ListedPage::page).toList()));
  }

  /**
   * Where the route has no number, the first page of a run stands for the others in a collection.
   */
  private void addRun(Placement placement, List<Map<?, ?>> items) {
    List<Page> run = maker.repeated(placement, items);
    for (Page page : run) {
      add(
          placement,
          page,
          page.route().equals(run.get(0).route()) || PageMaker.isNumbered(placement));
    }
    if (placement.source().document().values().containsKey(Items.PER_PAGE)) {
      link(run);
    }
  }

  private void add(Placement placement, Page page, boolean listed) {
    pages.add(page);
    if (listed
        && !page.source().document().isUnreadable()
        && page.source().format() != PageFormat.TEXT
        && !page.source().stem().equals("404")) {
      members.add(new PageCollections.Member(placement.collection(), listing.apply(page)));
    }
  }

  private void link(List<Page> row) {
    for (int i = 0; i < row.size(); i++) {
      neighbours.putIfAbsent(
          row.get(i).route(),
          new Neighbours(
              i > 0 ? row.get(i - 1) : null, i + 1 < row.size() ? row.get(i + 1) : null));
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

  /** The slugs of the groups whose names alone do not give them. */
  Map<String, String> slugs() {
    return groups.slugs();
  }
}
