package dev.sconce.thymeleaf.internal.form;

import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Controls;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.unbescape.html.HtmlEscape;

/** Finds controls and their labels in the events that a render has produced. */
final class RenderedPage {
  /** The elements whose text is no part of a label around them. */
  private static final Set<String> UNSPOKEN = Set.of("select", "textarea", "datalist", "script");

  /** An element, whose events have the indexes from {@code start} to {@code end}, inclusive. */
  static final class Node {
    final IProcessableElementTag tag;
    final int start;
    int end;
    private final @Nullable Node parent;

    private Node(IProcessableElementTag tag, int start, @Nullable Node parent) {
      this.tag = tag;
      this.start = start;
      this.end = start;
      this.parent = parent;
    }

    String attribute(String name) {
      return Attributes.text(tag, name).orElse("");
    }

    boolean is(String name) {
      return Attributes.elementName(tag).equals(name);
    }

    private boolean isControl() {
      return Controls.ELEMENTS.contains(Attributes.elementName(tag));
    }

    private Optional<Node> closest(String name) {
      return is(name)
          ? Optional.of(this)
          : Optional.ofNullable(parent).flatMap(up -> up.closest(name));
    }

    Optional<Node> parent() {
      return Optional.ofNullable(parent);
    }
  }

  private final List<ITemplateEvent> events;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Integer, Node> byStart = new HashMap<>();
  private final Map<String, Node> byId = new HashMap<>();
  private final Map<String, Node> labelsByTarget = new HashMap<>();
  private final Map<String, List<Node>> controlsByName = new HashMap<>();

  RenderedPage(List<ITemplateEvent> events) {
    this.events = events;
    Deque<Node> open = new ArrayDeque<>();
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof IProcessableElementTag tag) {
        Node node = new Node(tag, i, open.peek());
        add(node);
        if (tag instanceof IOpenElementTag) {
          open.push(node);
        }
      } else if (events.get(i) instanceof ICloseElementTag tag
          && !tag.isUnmatched()
          && !open.isEmpty()) {
        open.pop().end = i;
      }
    }
  }

  private void add(Node node) {
    nodes.add(node);
    byStart.put(node.start, node);
    Attributes.text(node.tag, "id").ifPresent(id -> byId.putIfAbsent(id, node));
    if (node.is("label")) {
      Attributes.text(node.tag, "for").ifPresent(id -> labelsByTarget.putIfAbsent(id, node));
    } else if (node.isControl() || node.is("button")) {
      controlsByName.computeIfAbsent(node.attribute("name"), unused -> new ArrayList<>()).add(node);
    }
  }

  List<Node> nodes() {
    return nodes;
  }

  Optional<Node> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The controls of this name in the form that holds {@code near}; or in any, if none holds it. */
  List<Node> controls(String name, Node near) {
    Optional<Node> form = near.closest("form");
    return controlsByName.getOrDefault(name, List.of()).stream()
        .filter(control -> form.isEmpty() || control.closest("form").equals(form))
        .toList();
  }

  /** The first element inside {@code node} that passes a test. */
  Optional<Node> inside(Node node, Predicate<Node> test) {
    for (int i = node.start + 1; i < node.end; i++) {
      Node found = byStart.get(i);
      if (found != null && test.test(found)) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** The legend of the group that an element is, or is in. */
  Optional<String> legend(Node node) {
    return node.closest("fieldset")
        .flatMap(group -> inside(group, one -> one.is("legend") && group.equals(one.parent)))
        .map(this::text)
        .filter(text -> !text.isEmpty());
  }

  /** The text of a control's label. */
  Optional<String> label(Node control) {
    return Stream.of(
            Optional.ofNullable(labelsByTarget.get(control.attribute("id"))).map(this::text),
            control.closest("label").map(this::text),
            Attributes.text(control.tag, "aria-label"))
        .flatMap(Optional::stream)
        .filter(text -> !text.isBlank())
        .findFirst();
  }

  /** An element's words, without a closing colon or the asterisk of a required field. */
  String text(Node node) {
    StringBuilder html = new StringBuilder();
    int i = node.start + 1;
    while (i < node.end) {
      Node inner = byStart.get(i);
      if (events.get(i) instanceof IText text) {
        html.append(text.getText());
      }
      i = (inner != null && isUnspoken(inner) ? inner.end : i) + 1;
    }
    return HtmlEscape.unescapeHtml(html.toString())
        .replaceAll("[\\s\\h]+", " ")
        .replaceFirst("[ :：*]{1,4}$", "")
        .strip();
  }

  private static boolean isUnspoken(Node node) {
    return UNSPOKEN.contains(Attributes.elementName(node.tag))
        || node.tag.hasAttribute("hidden")
        || node.attribute("aria-hidden").equals("true");
  }
}
