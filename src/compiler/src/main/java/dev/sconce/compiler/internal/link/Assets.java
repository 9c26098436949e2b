package dev.sconce.compiler.internal.link;

import dev.sconce.compiler.internal.css.AtRule;
import dev.sconce.compiler.internal.css.Block;
import dev.sconce.compiler.internal.css.Declaration;
import dev.sconce.compiler.internal.css.Kind;
import dev.sconce.compiler.internal.css.Node;
import dev.sconce.compiler.internal.css.Token;
import dev.sconce.compiler.internal.css.Value;
import dev.sconce.compiler.internal.css.Values;
import dev.sconce.compiler.internal.source.Inputs;
import dev.sconce.compiler.internal.source.SearchPath;
import dev.sconce.support.Fault;
import dev.sconce.support.FileNames;
import dev.sconce.support.Hashes;
import dev.sconce.support.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Points each relative {@code url()} at a fingerprinted copy of its file. */
public final class Assets {
  private static final String FOLDER = "assets/";
  private static final int MAX_STEM = 80;

  private final SearchPath searchPath;
  private final Inputs inputs;
  private final List<Fault> diagnostics;
  private final Map<String, Path> files = new TreeMap<>();

  public Assets(SearchPath searchPath, Inputs inputs, List<Fault> diagnostics) {
    this.searchPath = searchPath;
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

  public Node rewrite(Node node) {
    if (node instanceof Declaration declaration && hasCall(declaration.value())) {
      return declaration.withValue(values(declaration.value(), false));
    } else if (node instanceof AtRule rule && rule.name().equals("value")) {
      return rule.withPrelude(values(rule.prelude(), false));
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

  private List<Value> values(List<Value> values, boolean stringsAreUrls) {
    List<Value> rewritten = new ArrayList<>(values.size());
    for (Value value : values) {
      if (value instanceof Block block) {
        String name = Values.unprefixed(block.first().keyword());
        boolean takesUrls = name.equals("url") || name.equals("src") || name.equals("image-set");
        rewritten.add(block.withValues(values(block.values(), takesUrls)));
      } else {
        Address address =
            stringsAreUrls || value.is(Kind.URL) ? Address.local(value.first()) : null;
        rewritten.add(address == null ? value : copy(address));
      }
    }
    return rewritten;
  }

  private Token copy(Address address) {
    Token token = address.token();
    Span written = address.written();
    Path from = written.file().path();
    Path file =
        SearchPath.isAlias(address.path())
            ? searchPath.find(from, address.path(), inputs::existing)
            : SearchPath.at(FileNames.folder(from), address.path(), inputs::existing);
    if (file == null) {
      diagnostics.add(
          MissingFile.at(
              written,
              address.path(),
              "A url() starts from the file that it is written in. Begin it with / to leave it to the server."));
      return token;
    }
    String name = FOLDER + fingerprinted(FileNames.name(file), inputs.bytes(file));
    files.put(name, file);
    String url = name + address.suffix();
    if (token.is(Kind.STRING)) {
      return token.withValue(url);
    }
    String start = token.text().substring(0, token.text().indexOf('(') + 1);
    return token.with(Kind.URL, start + url.replaceAll("[\\s\"'()\\\\]", "\\\\$0") + ")");
  }
}
