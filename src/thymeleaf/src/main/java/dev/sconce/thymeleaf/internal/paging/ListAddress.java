package dev.sconce.thymeleaf.internal.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A URL whose query can be changed. What is not changed stays as it was encoded.
 *
 * @param fragment with its {@code #}, or empty
 */
record ListAddress(String path, List<String> pairs, String fragment) {
  /** Splits a URL. If it has no {@code ?}, it takes {@code defaultQuery}. */
  static ListAddress parse(String url, String defaultQuery) {
    String[] atHash = url.split("#", 2);
    String[] atQuery = atHash[0].split("\\?", 2);
    String query = atQuery.length > 1 ? atQuery[1] : defaultQuery;
    return new ListAddress(
        atQuery[0],
        Stream.of(query.split("&")).filter(pair -> !pair.isEmpty()).toList(),
        atHash.length > 1 ? "#" + atHash[1] : "");
  }

  ListAddress without(String name) {
    return new ListAddress(
        path, pairs.stream().filter(pair -> !nameOf(pair).equals(name)).toList(), fragment);
  }

  /** This address with one value for a parameter, in place of any that it had. */
  ListAddress with(String name, String value) {
    List<String> all = new ArrayList<>(without(name).pairs);
    all.add(encode(name) + "=" + encode(value));
    return new ListAddress(path, all, fragment);
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("%2C", ",");
  }

  private static String nameOf(String pair) {
    String name = pair.split("=", 2)[0];
    try {
      return URLDecoder.decode(name, UTF_8);
    } catch (IllegalArgumentException e) {
      return name;
    }
  }

  @Override
  public String toString() {
    return path + "?" + String.join("&", pairs) + fragment;
  }
}
