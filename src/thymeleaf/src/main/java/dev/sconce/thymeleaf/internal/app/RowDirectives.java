package dev.sconce.thymeleaf.internal.app;

import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.template.Attributes;
import dev.sconce.thymeleaf.internal.template.Component;
import dev.sconce.thymeleaf.internal.template.Directive;
import dev.sconce.thymeleaf.internal.template.Pair;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.unbescape.html.HtmlEscape;

/**
 * {@code sc:bind-each} and {@code sc:bind-if}, which repeat an element. Each copy is called a row;
 * a condition has zero rows or one. After the rows comes a {@code <template>} with a blank row,
 * which the script clones to add more. A binding to a prop that is not bound is static, and gets no
 * {@code <template>} and no keys.
 */
public final class RowDirectives {
  /** Runs before {@code th:insert} (100), after which Thymeleaf cannot copy an element. */
  private static final int PRECEDENCE = 60;

  /** The attribute by which the script matches a row to its item. */
  public static final String KEY = "data-sconce-key";

  private static final String ROWS = "sconce:rows";

  /** An internal marker that holds each copy's row index, which templates never write. */
  public static final Directive ROW =
      new Directive.OnTag("internal-row", PRECEDENCE - 1, RowDirectives::enterRow);

  private record Row(
      @Nullable String key, @Nullable Scope scope, @Nullable Map<String, Alias> aliases) {}

  private RowDirectives() {}

  public static List<Directive> all() {
    return List.of(
        new Directive.OnElement("bind-each", PRECEDENCE, RowDirectives::each),
        new Directive.OnElement("bind-if", PRECEDENCE + 1, RowDirectives::condition));
  }

  private static BiConsumer<IModel, IElementModelStructureHandler> condition(Usage usage) {
    requireOneElement(usage);
    Binding binding = Binding.read(usage, usage.value());
    return (element, handler) -> {
      Optional<String> path = binding.path();
      if (path.isEmpty()) {
        if (!binding.isTrue()) {
          element.reset();
        }
        return;
      }
      Scope scope = Scope.at(usage).orElse(null);
      if (scope != null) {
        List<Row> rows = new ArrayList<>();
        if (binding.isTrue()) {
          rows.add(new Row("0", scope, null));
        }
        rows.add(new Row(null, scope.blanked(), null));
        repeat(
            usage,
            element,
            handler,
            rows,
            Map.of("data-sconce-if", HtmlEscape.escapeHtml4Xml(path.get())));
      }
    };
  }

  private static BiConsumer<IModel, IElementModelStructureHandler> each(Usage usage) {
    requireOneElement(usage);
    if (usage.tag().hasAttribute(Directive.PREFIX, "bind-if")) {
      usage.misplaced("Move sc:bind-if to an element around it or inside it.");
    }
    List<Pair> pairs = usage.pairs("item: items");
    if (pairs.size() != 1 || !pairs.get(0).name().matches(Binding.NAME)) {
      usage.malformed("item: items");
      return (element, handler) -> element.reset();
    }
    String item = pairs.get(0).name();
    Binding binding = Binding.read(usage, pairs.get(0).value());
    return (element, handler) -> {
      Optional<String> path = binding.path();
      if (path.isEmpty()) {
        List<Row> rows =
            binding.list().stream()
                .map(value -> new Row(null, null, aliases(usage, item, new Alias(null, value))))
                .toList();
        repeat(usage, element, handler, rows, Map.of());
        return;
      }
      Scope scope = Scope.at(usage).orElse(null);
      if (scope != null) {
        // In a component, the loop variable is renamed so that it cannot shadow the caller's.
        String name = Alias.at(usage) == null ? item : item + "$" + scope.names().size();
        Map<String, Alias> aliases = aliases(usage, item, new Alias(name, null));
        List<Row> rows = rows(binding, scope, name, aliases);
        rows.add(new Row(null, scope.with(name, "").blanked(), aliases));
        String loop = HtmlEscape.escapeHtml4Xml(name + ":" + path.get());
        repeat(usage, element, handler, rows, Map.of("data-sconce-each", loop));
      }
    };
  }

  private static @Nullable Map<String, Alias> aliases(Usage usage, String item, Alias alias) {
    Map<String, Alias> outer = Alias.at(usage);
    if (outer == null) {
      return null;
    }
    Map<String, Alias> inner = new HashMap<>(outer);
    inner.put(item, alias);
    return inner;
  }

  private static void requireOneElement(Usage usage) {
    usage.requireOutputElement();
    if (usage.tag().hasAttribute("th", "each")) {
      usage.misplaced("Move th:each to a <th:block> around it.");
    }
  }

  private static List<Row> rows(
      Binding binding, Scope scope, String item, @Nullable Map<String, Alias> aliases) {
    List<Row> rows = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (Object value : binding.list()) {
      String key =
          value instanceof Map<?, ?> map && map.get("key") instanceof String own
              ? own
              : Integer.toString(rows.size());
      if (!keys.add(key)) {
        String message = "Two items of \"%s\" have the key \"%s\".".formatted(binding.text(), key);
        binding
            .usage()
            .fault(FaultCode.DUPLICATE_KEY, binding.text(), message, "Give each its own.");
      }
      rows.add(new Row(key, scope.with(item, value), aliases));
    }
    return rows;
  }

  /**
   * Replaces the element with one copy for each row. Unless {@code templateAttributes} is empty,
   * the last row is the blank one, and is wrapped in a {@code <template>} with those attributes.
   */
  private static void repeat(
      Usage usage,
      IModel element,
      IElementModelStructureHandler handler,
      List<Row> rows,
      Map<String, String> templateAttributes) {
    IModelFactory factory = usage.context().getModelFactory();
    IModel copy = element.cloneModel();
    IProcessableElementTag tag = (IProcessableElementTag) copy.get(0);
    element.reset();
    for (int i = 0; i < rows.size(); i++) {
      if (i == rows.size() - 1 && !templateAttributes.isEmpty()) {
        element.add(
            factory.createOpenElementTag(
                "template", templateAttributes, AttributeValueQuotes.DOUBLE, false));
      }
      copy.replace(0, factory.setAttribute(tag, ROW.attribute(), Integer.toString(i)));
      element.addModel(copy);
    }
    if (!templateAttributes.isEmpty()) {
      element.add(factory.createCloseElementTag("template"));
    }
    handler.setLocalVariable(ROWS, rows);
  }

  private static Consumer<IElementTagStructureHandler> enterRow(Usage usage) {
    return handler -> {
      if (usage.context().getVariable(ROWS) instanceof List<?> rows) {
        Row row = (Row) rows.get(Integer.parseInt(usage.value()));
        if (row.scope() != null) {
          handler.setLocalVariable(Scope.VARIABLE, row.scope());
        }
        if (row.aliases() != null) {
          handler.setLocalVariable(Component.ALIASES, row.aliases());
        }
        if (row.key() != null) {
          Attributes.set(handler, KEY, row.key());
        }
      }
    };
  }
}
