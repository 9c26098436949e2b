package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.form.RenderedPage.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.ITemplateEvent;
import org.unbescape.html.HtmlEscape;

/**
 * Puts the items of each error summary in the order of their fields, and begins each with its
 * field's label. An item is an element that has {@link #MARK}, and holds a link to its field.
 */
final class ErrorItems {
  /** Its value is the field's name. */
  private static final String MARK = "data-sconce-error";

  /** An item, with the index of its field in the page and the events that replace its own. */
  private record Item(Node node, int field, String message, List<ITemplateEvent> events) {}

  private final List<ITemplateEvent> events;
  private final RenderedPage page;
  private final IModelFactory factory;

  ErrorItems(List<ITemplateEvent> events, IModelFactory factory) {
    this.events = events;
    this.page = new RenderedPage(events);
    this.factory = factory;
  }

  /** The page's events, with its summaries rewritten. */
  List<ITemplateEvent> arranged() {
    Map<Integer, Item> written = new HashMap<>();
    Map<Integer, Item> wanted = new HashMap<>();
    Map<Optional<Node>, List<Item>> summaries =
        page.nodes().stream()
            .filter(node -> node.tag.hasAttribute(MARK))
            .flatMap(
                node ->
                    page.inside(node, one -> one.is("a")).map(link -> item(node, link)).stream())
            .collect(Collectors.groupingBy(item -> item.node().parent()));
    for (List<Item> items : summaries.values()) {
      // Bean Validation gives the errors of one field in no fixed order either.
      List<Item> sorted =
          items.stream()
              .sorted(Comparator.comparingInt(Item::field).thenComparing(Item::message))
              .toList();
      for (int i = 0; i < items.size(); i++) {
        written.put(items.get(i).node().start, items.get(i));
        wanted.put(items.get(i).node().start, sorted.get(i));
      }
    }
    List<ITemplateEvent> result = new ArrayList<>();
    int at = 0;
    while (at < events.size()) {
      Item old = written.get(at);
      Item next = wanted.get(at);
      result.addAll(next == null ? List.of(events.get(at)) : next.events());
      at = (old == null ? at : old.node().end) + 1;
    }
    return result;
  }

  private Item item(Node node, Node link) {
    List<Node> controls = page.controls(node.attribute(MARK), node);
    // A plain control may have another id than the link expects, as a radio button always does.
    Optional<Node> linked = page.withId(link.attribute("href").replaceFirst("#", ""));
    Optional<Node> field = linked.or(() -> controls.stream().findFirst());
    String message = page.text(link);
    List<ITemplateEvent> own = new ArrayList<>(events.subList(node.start, node.end + 1));
    int linkAt = link.start - node.start;
    if (linked.isEmpty()) {
      field
          .map(control -> control.attribute("id"))
          .filter(id -> !id.isEmpty())
          .ifPresent(
              id -> own.set(linkAt, factory.setAttribute(link.tag, "href", escape("#" + id))));
    }
    field
        .flatMap(found -> label(found, controls))
        .filter(
            label ->
                !Pattern.compile(Pattern.quote(label) + "(?!\\p{L})").matcher(message).lookingAt())
        .ifPresent(label -> own.add(linkAt + 1, factory.createText(escape(label) + ": ")));
    return new Item(node, field.map(found -> found.start).orElse(Integer.MAX_VALUE), message, own);
  }

  /** One of several choices is labelled with its answer, so a group goes by its legend. */
  private Optional<String> label(Node field, List<Node> controls) {
    if (field.is("fieldset")) {
      return page.legend(field);
    }
    Optional<Node> first = controls.stream().findFirst();
    boolean isGroup =
        controls.stream().filter(one -> !one.attribute("type").equals("hidden")).count() > 1;
    return isGroup
        ? first.flatMap(page::legend)
        : page.label(field)
            .or(() -> first.flatMap(page::label))
            .or(() -> page.legend(first.orElse(field)));
  }

  private static String escape(String text) {
    return HtmlEscape.escapeHtml4Xml(text);
  }
}
