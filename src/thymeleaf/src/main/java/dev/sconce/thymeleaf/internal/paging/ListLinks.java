package dev.sconce.thymeleaf.internal.paging;

import dev.sconce.support.FaultCode;
import dev.sconce.thymeleaf.internal.template.Usage;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IWebContext;

/**
 * What {@code #sc.paging} gives: a list's state, and the addresses of its other pages and orders.
 */
public final class ListLinks {
  private static final String PLACEHOLDER = "{page}";

  private final Usage usage;
  private final @Nullable Object data;
  private final String url;
  private final ListAddress address;
  private final PagingParameters parameters;

  /**
   * The links of one list.
   *
   * @param data an object of Spring Data's; null for a list that the application pages by itself
   * @param url the list's address. If it has no query, it gets the request's
   */
  public ListLinks(Usage usage, @Nullable Object data, String url) {
    this.usage = usage;
    this.data = data;
    this.url = url.replace("%7Bpage%7D", PLACEHOLDER);
    String query =
        usage.context() instanceof IWebContext web
            ? web.getExchange().getRequest().getQueryString()
            : null;
    address = ListAddress.parse(url, Objects.requireNonNullElse(query, ""));
    parameters = PagingParameters.of(usage.context());
  }

  /** The current page, counted from 1. */
  public int page() {
    return position().page();
  }

  /** The number of pages that are known to exist. */
  public int pages() {
    return position().pages();
  }

  /**
   * The address of a page, counted from 1. Addresses count as Spring Data reads them, or from 1 for
   * a list that is not Spring Data's.
   */
  public String pageUrl(int page) {
    String number = String.valueOf(data == null ? page : page - 1 + parameters.firstPage());
    return url.contains(PLACEHOLDER)
        ? url.replace(PLACEHOLDER, number)
        : address.with(data == null ? "page" : parameters.page(), number).toString();
  }

  /** How the list is sorted by a property, as a value of {@code aria-sort}. */
  public String direction(@Nullable Object property) {
    if (property == null) {
      usage.fault(
          FaultCode.MISSING_PROP,
          "",
          "A sort header that has \"of\" needs the prop \"by\".",
          "Name the property to sort by, as in by=\"lastName\".");
      return "none";
    }
    SpringData.Order order =
        read(Optional.ofNullable(data).flatMap(SpringData::order), "Page, Slice, Pageable or Sort")
            .orElse(null);
    if (order == null || !order.property().equals(property.toString())) {
      return "none";
    }
    return order.ascending() ? "ascending" : "descending";
  }

  /** The address of the first page, sorted by a property: ascending, unless it is so already. */
  public String sortUrl(@Nullable Object property) {
    String next = direction(property).equals("ascending") ? "desc" : "asc";
    return address
        .without(parameters.page())
        .with(parameters.sort(), property + "," + next)
        .toString();
  }

  private SpringData.Position position() {
    return read(Optional.ofNullable(data).flatMap(SpringData::position), "Page or Slice")
        .orElse(new SpringData.Position(1, 1));
  }

  private <T> Optional<T> read(Optional<T> value, String types) {
    if (value.isEmpty()) {
      usage.fault(
          FaultCode.PROP_TYPE,
          "",
          "The prop \"of\" takes Spring Data's %s, not %s."
              .formatted(types, data == null ? "null" : "a " + data.getClass().getSimpleName()),
          "Write th:of=\"${…}\" with what the repository returned, and not with its content.");
    }
    return value;
  }
}
