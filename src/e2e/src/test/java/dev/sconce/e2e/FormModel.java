package dev.sconce.e2e;

import dev.sconce.e2e.RandomForm.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a {@link RandomForm} should hold, show and send, by the kit's rule for modals in forms. */
final class FormModel {
  private record Open(
      RandomForm modal, Map<RandomForm, String> agreed, Map<RandomForm, String> unedited) {}

  private final RandomForm page;
  private final Map<RandomForm, String> values = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();

  /** The chosen tabs and the open disclosures. */
  private final Set<RandomForm> unfolded = new HashSet<>();

  private final List<String> sent = new ArrayList<>();
  private Optional<RandomForm> blocker = Optional.empty();

  FormModel(RandomForm page) {
    this.page = page;
    page.fields().forEach(field -> values.put(field, field.initial));
    page.parts()
        .filter(one -> one.kind == Kind.TABS)
        .forEach(tabs -> unfolded.add(tabs.children.get(0)));
  }

  Optional<RandomForm> top() {
    return Optional.ofNullable(open.peek()).map(Open::modal);
  }

  /** The parts that the user can see and act on. */
  Stream<RandomForm> inReach() {
    return page.parts()
        .filter(one -> one.modal().equals(top()))
        .filter(
            one ->
                one.ancestors()
                    .filter(outer -> outer.kind == Kind.TAB || outer.kind == Kind.DISCLOSURE)
                    .allMatch(unfolded::contains));
  }

  String value(RandomForm field) {
    return values.getOrDefault(field, "");
  }

  void set(RandomForm field, String value) {
    values.put(field, value);
  }

  void unfold(RandomForm part) {
    if (part.kind == Kind.TAB) {
      part.parent.orElseThrow().children.forEach(unfolded::remove);
    }
    unfolded.add(part);
  }

  void toggle(RandomForm disclosure) {
    if (!unfolded.remove(disclosure)) {
      unfold(disclosure);
    }
  }

  void open(RandomForm modal) {
    Map<RandomForm, String> before = new HashMap<>(values);
    if (modal.kind == Kind.CONFIRM) {
      modal.fields().forEach(field -> set(field, field.kind == Kind.HIDDEN ? "7" : field.initial));
    }
    open.push(new Open(modal, before, new HashMap<>(values)));
  }

  void dismiss() {
    values.putAll(open.pop().agreed());
  }

  void clickOutside() {
    if (values.equals(open.element().unedited())) {
      dismiss();
    }
  }

  void save() {
    RandomForm modal = top().orElseThrow();
    if (!modal.submits) {
      onTop(invalid(modal.fields())).ifPresentOrElse(this::show, open::pop);
    } else if (send(modal)) {
      open.pop();
    }
  }

  void enter(RandomForm field) {
    Optional<RandomForm> form = field.around(Kind.FORM).filter(one -> one.modal().equals(top()));
    if (form.isEmpty()) {
      save();
    } else {
      send(
          inReach()
              .filter(one -> one.kind == Kind.BUTTON && one.around(Kind.FORM).equals(form))
              .findFirst()
              .orElseThrow());
    }
  }

  /** Says whether the form was valid, and so was sent. */
  boolean send(RandomForm button) {
    List<RandomForm> fields =
        button.around(Kind.FORM).orElseThrow().fields().stream()
            .filter(one -> one.around(Kind.CONFIRM).filter(asks -> !isOpen(asks)).isEmpty())
            .toList();
    List<RandomForm> wrong = button.skipsValidation ? List.of() : invalid(fields);
    if (!wrong.isEmpty()) {
      while (onTop(wrong).isEmpty()
          && top().filter(modal -> !modal.fields().contains(wrong.get(0))).isPresent()) {
        open.pop();
      }
      show(onTop(wrong).orElse(wrong.get(0)));
      return false;
    }
    sent.add(button.id + ":" + pairs(fields));
    for (RandomForm field : button.around(Kind.FORM).orElseThrow().fields()) {
      for (Open one : open) {
        one.agreed().put(field, value(field));
        one.unedited().put(field, value(field));
      }
    }
    return true;
  }

  private List<RandomForm> invalid(List<RandomForm> fields) {
    return fields.stream().filter(one -> one.required && value(one).isEmpty()).toList();
  }

  private Optional<RandomForm> onTop(List<RandomForm> fields) {
    return fields.stream().filter(one -> one.modal().equals(top())).findFirst();
  }

  private boolean isOpen(RandomForm modal) {
    return open.stream().anyMatch(one -> one.modal().equals(modal));
  }

  private void show(RandomForm part) {
    part.parent.ifPresent(this::show);
    switch (part.kind) {
      case TAB, DISCLOSURE -> unfold(part);
      case MODAL, CONFIRM -> {
        if (!isOpen(part)) {
          open.push(new Open(part, new HashMap<>(values), new HashMap<>(values)));
        }
      }
      case TEXT -> blocker = Optional.of(part);
      default -> {}
    }
  }

  /** The field that kept the last action from sending or saving, which must have the focus. */
  Optional<RandomForm> takeBlocker() {
    Optional<RandomForm> taken = blocker;
    blocker = Optional.empty();
    return taken;
  }

  private String pairs(List<RandomForm> fields) {
    return fields.stream()
        .filter(one -> one.kind != Kind.SWITCH || !value(one).isEmpty())
        .map(one -> one.id + "=" + value(one))
        .collect(Collectors.joining("&"));
  }

  String state() {
    return "sent %s; holds %s; shows %s"
        .formatted(
            String.join(" ", sent),
            pairs(page.fields()),
            page.parts()
                .filter(one -> isOpen(one) || unfolded.contains(one))
                .map(one -> one.id)
                .collect(Collectors.joining(",")));
  }
}
