package dev.sconce.compiler.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.compiler.internal.engine.SassResponse.Level;
import dev.sconce.compiler.internal.engine.SassResponse.LogEntry;
import dev.sconce.compiler.internal.engine.SassResponse.Place;
import dev.sconce.support.FaultException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One running engine, used by one thread at a time. */
final class SassProcess {
  private static final int MAX_LOG_ENTRIES = 10_000;

  /** The levels in the order of the protocol's numbers. */
  private static final List<Level> LOG_LEVELS =
      List.of(Level.WARNING, Level.DEPRECATION, Level.DEBUG);

  private static final int MAX_ERROR_OUTPUT = 300;

  private final Process process;
  private final CompletableFuture<String> errorOutput = new CompletableFuture<>();

  SassProcess(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    // Sass would read these folders itself. They are in the search path, so the cache sees their
    // files.
    builder.environment().remove(SassPool.PATH_VARIABLE);
    process = builder.start();
    Thread drain = new Thread(this::drainErrorOutput, "sconce-sass-stderr");
    drain.setDaemon(true);
    drain.start();
  }

  private void drainErrorOutput() {
    String start = "";
    try (InputStream in = process.getErrorStream()) {
      start = new String(in.readNBytes(MAX_ERROR_OUTPUT), UTF_8);
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The process was killed, so only what was read until then can be reported.
    } finally {
      errorOutput.complete(start.strip().lines().findFirst().orElse(""));
    }
  }

  SassResponse compile(Stylesheet entry, Importer importer) throws IOException {
    request(entry).send(process.getOutputStream(), Protocol.COMPILE_REQUEST);
    List<LogEntry> log = new ArrayList<>();
    while (true) {
      Message message = Message.read(process.getInputStream());
      if (message.has(Protocol.CANONICALIZE_REQUEST)) {
        answer(
            message.message(Protocol.CANONICALIZE_REQUEST),
            Protocol.CANONICALIZE_RESPONSE,
            importer);
      } else if (message.has(Protocol.IMPORT_REQUEST)) {
        answer(message.message(Protocol.IMPORT_REQUEST), Protocol.IMPORT_RESPONSE, importer);
      } else if (message.has(Protocol.LOG_EVENT)) {
        Message event = message.message(Protocol.LOG_EVENT);
        if (log.size() < MAX_LOG_ENTRIES) {
          Level level = LOG_LEVELS.get(event.number(Protocol.LOG_TYPE));
          log.add(logEntry(level, event, Protocol.LOG_SHIFT));
        }
      } else if (message.has(Protocol.COMPILE_RESPONSE)) {
        return response(message.message(Protocol.COMPILE_RESPONSE), log);
      } else {
        throw new EOFException();
      }
    }
  }

  private static MessageBuilder request(Stylesheet entry) {
    // With this scheme declared, Sass says which file holds a pkg: address.
    MessageBuilder importer =
        new MessageBuilder().add(Protocol.IMPORTER_ID, 1).add(Protocol.NON_CANONICAL_SCHEME, "pkg");
    MessageBuilder input =
        new MessageBuilder()
            .add(Protocol.INPUT_TEXT, entry.text())
            .add(Protocol.INPUT_URL, entry.url())
            .add(Protocol.INPUT_SYNTAX, entry.syntax().number())
            .add(Protocol.INPUT_IMPORTER, importer);
    return new MessageBuilder()
        .add(Protocol.STRING_INPUT, input)
        .add(Protocol.WANTS_SOURCE_MAP, 1)
        .add(Protocol.IMPORTERS, importer)
        .add(Protocol.VERBOSE, 1);
  }

  private void answer(Message request, int kind, Importer importer) throws IOException {
    MessageBuilder response = new MessageBuilder().add(Protocol.ID, request.number(Protocol.ID));
    String url = request.string(Protocol.REQUEST_URL);
    try {
      if (kind == Protocol.IMPORT_RESPONSE) {
        Stylesheet sheet = importer.load(url);
        response.add(
            Protocol.SUCCESS,
            new MessageBuilder()
                .add(Protocol.CONTENTS, sheet.text())
                .add(Protocol.CONTENTS_SYNTAX, sheet.syntax().number())
                .add(Protocol.SOURCE_MAP_URL, sheet.url()));
      } else {
        String canonical =
            importer.canonicalize(
                url,
                request.string(Protocol.CONTAINING_URL),
                request.number(Protocol.FROM_IMPORT) == 1);
        if (canonical != null) {
          response.add(Protocol.SUCCESS, canonical);
        }
      }
    } catch (FaultException e) {
      response.add(Protocol.FAILURE, e.faults().get(0).message());
    }
    response.send(process.getOutputStream(), kind);
  }

  private static SassResponse response(Message response, List<LogEntry> log) {
    if (response.has(Protocol.FAILURE)) {
      log.add(logEntry(Level.ERROR, response.message(Protocol.FAILURE), 0));
    }
    Message success = response.message(Protocol.SUCCESS);
    return new SassResponse(success.string(Protocol.CSS), success.string(Protocol.SOURCE_MAP), log);
  }

  private static LogEntry logEntry(Level level, Message message, int shift) {
    Message span = message.message(Protocol.SPAN + shift);
    Message start = span.message(Protocol.START);
    Message end = span.has(Protocol.END) ? span.message(Protocol.END) : start;
    Place place =
        new Place(
            span.string(Protocol.SPAN_URL),
            start.number(Protocol.LINE),
            start.number(Protocol.COLUMN),
            end.number(Protocol.LINE),
            end.number(Protocol.COLUMN));
    return new LogEntry(
        level,
        message.string(Protocol.TEXT + shift),
        place,
        message.string(Protocol.TRACE + shift),
        message.string(Protocol.DEPRECATION));
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void kill() {
    process.toHandle().destroyForcibly();
  }

  /** Ends the process, by force if closing its input does not, and waits until it is gone. */
  void stop() {
    try {
      process.getOutputStream().close();
      process.waitFor(1, TimeUnit.SECONDS);
    } catch (IOException e) {
      // The process has stopped reading its input, so it is killed below.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (process.isAlive()) {
      process.destroyForcibly().onExit().join();
    }
  }

  /** How a stopped process ended. */
  String describeExit() {
    String firstLine = errorOutput.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
    return "it exited with code "
        + process.exitValue()
        + (firstLine.isEmpty() ? "" : ": ")
        + firstLine;
  }
}
