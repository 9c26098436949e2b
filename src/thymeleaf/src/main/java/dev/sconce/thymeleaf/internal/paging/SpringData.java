package dev.sconce.thymeleaf.internal.paging;

import java.util.Iterator;
import java.util.Optional;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Reads Spring Data's objects by reflection, so that Sconce does not depend on it. */
final class SpringData {
  private static final String PACKAGE = "org.springframework.data.domain.";

  /** A page's place in its list, counted from 1. */
  record Position(int page, int pages) {}

  /** The property by which a list is sorted first; empty if it is not sorted. */
  record Order(String property, boolean ascending) {}

  private SpringData() {}

  /** The position of a {@code Page} or a {@code Slice}, which knows only whether one follows. */
  static Optional<Position> position(Object data) {
    return call(data, "Slice", "getNumber")
        .map(
            number -> {
              int page = (int) number + 1;
              boolean more = call(data, "Slice", "hasNext").equals(Optional.of(true));
              return new Position(
                  page, (int) call(data, "Page", "getTotalPages").orElse(more ? page + 1 : page));
            });
  }

  /** The first order of a {@code Sort}, a {@code Pageable}, a {@code Page} or a {@code Slice}. */
  static Optional<Order> order(Object data) {
    Object sort =
        call(data, "Slice", "getSort").or(() -> call(data, "Pageable", "getSort")).orElse(data);
    return call(sort, "Sort", "iterator").map(orders -> first((Iterator<?>) orders));
  }

  private static Order first(Iterator<?> orders) {
    if (!orders.hasNext()) {
      return new Order("", true);
    }
    Object order = orders.next();
    return new Order(
        (String) call(order, "Sort$Order", "getProperty").orElseThrow(),
        (boolean) call(order, "Sort$Order", "isAscending").orElseThrow());
  }

  /** Calls a method of one of Spring Data's types; empty if {@code target} is not of that type. */
  private static Optional<Object> call(Object target, String type, String method) {
    try {
      Class<?> declared = Class.forName(PACKAGE + type, false, target.getClass().getClassLoader());
      return declared.isInstance(target)
          ? Optional.ofNullable(declared.getMethod(method).invoke(target))
          : Optional.empty();
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new TemplateProcessingException("%s.%s() failed.".formatted(type, method), e);
    }
  }
}
