package dev.sconce.compiler.internal.link;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Nodes;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.support.Fault;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Points each relative {@code url()} at a fingerprinted copy of its file. */
public final class Assets {
  private static final String FOLDER = "assets/";
  private static final int MAX_STEM = 80;

  private final AssetSearch search;
  private final ProjectBounds bounds;
  private final int inlineLimit;
  private final Inputs inputs;
  private final List<Fault> diagnostics;
  private final Map<String, Path> files = new TreeMap<>();

  /** A pass that inlines files of fewer than {@code inlineLimit} bytes as data URLs. */
  public Assets(
      SearchPath searchPath,
      ProjectBounds bounds,
      int inlineLimit,
      Inputs inputs,
      List<Fault> diagnostics) {
    this.search = new AssetSearch(searchPath, inputs, diagnostics);
    this.bounds = bounds;
    this.inlineLimit = inlineLimit;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  /** The files to copy, by their path from the CSS. */
  public Map<String, Path> files() {
    return files;
  }

  /** A name that is safe in any URL and on any file system, and changes with the contents. */
  public static String fingerprinted(String name, byte[] contents) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean plain = c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || (c == '.' && i > 0));
      chars[i] = plain ? c : '_';
    }
    String safe = new String(chars);
    int dot = safe.lastIndexOf('.') < 0 ? safe.length() : safe.lastIndexOf('.');
    String mark = "-" + Hashes.fingerprint(contents);
    // A library's asset has its fingerprint already.
    return safe.startsWith(mark, dot - mark.length())
        ? safe
        : safe.substring(0, Math.min(dot, MAX_STEM)) + mark + safe.substring(dot);
  }

  /**
   * The sheet with its URLs rewritten, but for {@code url(name)} with one of the {@code
   * valueNames}.
   */
  public List<Node> rewrite(List<Node> sheet, Set<String> valueNames) {
    return Nodes.map(sheet, node -> rewrite(node, valueNames));
  }

  public Value rewrite(Value url) {
    return values(List.of(url), false, Set.of()).get(0);
  }

  private Node rewrite(Node node, Set<String> valueNames) {
    if (node instanceof Declaration declaration && hasCall(declaration.value())) {
      return declaration.withValue(values(declaration.value(), false, valueNames));
    } else if (node instanceof AtRule rule && rule.name().equals("value")) {
      return rule.withPrelude(values(rule.prelude(), false, valueNames));
    }
    return node;
  }

  private static boolean hasCall(List<Value> values) {
    for (Value value : values) {
      if (value instanceof Block || value.is(Kind.URL)) {
        return true;
      }
    }
    return false;
  }

  private List<Value> values(List<Value> values, boolean stringsAreUrls, Set<String> valueNames) {
    List<Value> rewritten = new ArrayList<>(values.size());
    for (Value value : values) {
      if (value instanceof Block block) {
        String name = Values.unprefixed(block.first().keyword());
        boolean takesUrls = name.equals("url") || name.equals("src") || name.equals("image-set");
        rewritten.add(block.withValues(values(block.values(), takesUrls, valueNames)));
      } else {
        boolean url =
            value.is(Kind.URL) ? !valueNames.contains(value.first().value()) : stringsAreUrls;
        Address address = url ? Address.local(value.first()) : null;
        rewritten.add(address == null ? value : copy(address));
      }
    }
    return rewritten;
  }

  private Token copy(Address address) {
    Token token = address.token();
    Path file = search.find(address);
    if (file == null) {
      return token;
    }
    bounds.check(file, address.written(), inputs).ifPresent(diagnostics::add);
    byte[] contents = inputs.bytes(file);
    // A fragment names a part of a file, and a data URL can have no query.
    boolean inline = contents.length < inlineLimit && address.suffix().isEmpty();
    String url = inline ? DataUrls.of(FileNames.name(file), contents) : null;
    if (url == null) {
      String name = FOLDER + fingerprinted(FileNames.name(file), contents);
      files.put(name, file);
      url = name + address.suffix();
    }
    if (token.is(Kind.STRING)) {
      return token.withValue(url);
    }
    String start = token.text().substring(0, token.text().indexOf('(') + 1);
    return token.with(Kind.URL, start + url.replaceAll("[\\s\"'()\\\\]", "\\\\$0") + ")");
  }
}
