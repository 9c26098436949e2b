package dev.sconce.compiler.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.engine.Stylesheet.Syntax;
import dev.sconce.compiler.internal.sourcemap.SourceMap;
import dev.sconce.support.FileNames;
import io.bit3.jsass.CompilationException;
import io.bit3.jsass.Compiler;
import io.bit3.jsass.Options;
import io.bit3.jsass.Output;
import io.bit3.jsass.OutputStyle;
import io.bit3.jsass.Sass2ScssOptions;
import io.bit3.jsass.annotation.WarnFunction;
import io.bit3.jsass.importer.Import;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mjson.Json;
import org.jspecify.annotations.Nullable;

/** The child process of {@link LibSass}: serves jsass over the embedded Sass protocol. */
public final class LibSassServer {
  /** LibSass treats URLs as paths on the disk, so it is given a numbered placeholder for each. */
  private static final Pattern STAND_IN = Pattern.compile("sconce-(\\d+)\\.scss$");

  private static final Pattern PLAIN_CSS = Pattern.compile("^(https?:)?//|\\.css$");

  private final InputStream in = System.in;
  private final OutputStream out = System.out;
  private final List<String> urls = new ArrayList<>();

  private LibSassServer() {}

  public static void main(String[] args) throws IOException {
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(1)).isDone());
    while (true) {
      Message request;
      try {
        request = Message.read(System.in).message(Protocol.COMPILE_REQUEST);
      } catch (EOFException done) {
        return;
      }
      new LibSassServer()
          .compile(request.message(Protocol.STRING_INPUT))
          .send(System.out, Protocol.COMPILE_RESPONSE);
    }
  }

  private MessageBuilder compile(Message input) {
    Options options = new Options();
    options.setOutputStyle(OutputStyle.EXPANDED);
    options.setLinefeed("\n");
    options.setSourceMapFile(URI.create("out.css.map"));
    options.setOmitSourceMapUrl(true);
    options.setImporters(List.of(this::load));
    options.setFunctionProviders(List.of(this));
    String text = scss(input.string(Protocol.INPUT_TEXT), input.number(Protocol.INPUT_SYNTAX));
    try {
      Output output =
          new Compiler()
              .compileString(
                  text, standIn(input.string(Protocol.INPUT_URL)), URI.create("out.css"), options);
      SourceMap map = SourceMap.parse(output.getSourceMap());
      List<String> sources = map.sources().stream().map(this::url).toList();
      MessageBuilder success =
          new MessageBuilder()
              .add(Protocol.CSS, Objects.requireNonNullElse(output.getCss(), ""))
              .add(
                  Protocol.SOURCE_MAP,
                  new String(new SourceMap(sources, map.mappings()).toJson(List.of()), UTF_8));
      return new MessageBuilder().add(Protocol.SUCCESS, success);
    } catch (CompilationException e) {
      return new MessageBuilder().add(Protocol.FAILURE, failure(Json.read(e.getErrorJson())));
    }
  }

  private MessageBuilder failure(Json error) {
    MessageBuilder start =
        new MessageBuilder()
            .add(Protocol.LINE, Math.max(0, error.at("line", 1).asInteger() - 1))
            .add(Protocol.COLUMN, Math.max(0, error.at("column", 1).asInteger() - 1));
    MessageBuilder span =
        new MessageBuilder()
            .add(Protocol.START, start)
            .add(Protocol.SPAN_URL, url(error.at("file", "").asString()));
    // jsass follows the message of a failed import with a stack trace.
    String text = error.at("message").asString().lines().findFirst().orElse("");
    return new MessageBuilder().add(Protocol.TEXT, text).add(Protocol.SPAN, span);
  }

  /** Called by jsass for {@code @warn}. */
  @WarnFunction
  public void warn(String message) throws IOException {
    new MessageBuilder()
        .add(Protocol.TEXT + Protocol.LOG_SHIFT, message)
        .send(out, Protocol.LOG_EVENT);
  }

  private @Nullable Collection<Import> load(String address, Import previous) {
    if (PLAIN_CSS.matcher(address).find()) {
      return null;
    }
    String from = url(previous.getAbsoluteUri().toString());
    String encoded = FileNames.encode(address);
    String beside = from.substring(0, from.lastIndexOf('/') + 1) + encoded;
    for (String candidate : List.of(beside, encoded)) {
      Message found = ask(Protocol.CANONICALIZE_REQUEST, candidate, from);
      if (found.has(Protocol.SUCCESS)) {
        String url = found.string(Protocol.SUCCESS);
        Message sheet = ask(Protocol.IMPORT_REQUEST, url, from).message(Protocol.SUCCESS);
        String text = scss(sheet.string(Protocol.CONTENTS), sheet.number(Protocol.CONTENTS_SYNTAX));
        return List.of(new Import(standIn(url), standIn(url), text));
      }
    }
    throw new IllegalArgumentException("Can't find stylesheet to import.");
  }

  private Message ask(int kind, String url, String containingUrl) {
    try {
      new MessageBuilder()
          .add(Protocol.REQUEST_URL, url)
          .add(Protocol.FROM_IMPORT, 1)
          .add(Protocol.CONTAINING_URL, containingUrl)
          .send(out, kind);
      boolean loading = kind == Protocol.IMPORT_REQUEST;
      Message answer =
          Message.read(in)
              .message(loading ? Protocol.IMPORT_RESPONSE : Protocol.CANONICALIZE_RESPONSE);
      if (answer.has(Protocol.FAILURE)) {
        throw new IllegalArgumentException(answer.string(Protocol.FAILURE));
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String scss(String text, int syntax) {
    int keepingLines = Sass2ScssOptions.PRETTIFY1 | Sass2ScssOptions.KEEP_COMMENT;
    return syntax == Syntax.INDENTED.number() ? Compiler.sass2scss(text, keepingLines) : text;
  }

  private URI standIn(String url) {
    if (!urls.contains(url)) {
      urls.add(url);
    }
    return URI.create("/sconce-" + urls.indexOf(url) + ".scss");
  }

  private String url(String standIn) {
    Matcher number = STAND_IN.matcher(standIn);
    return number.find() ? urls.get(Integer.parseInt(number.group(1))) : "";
  }
}
