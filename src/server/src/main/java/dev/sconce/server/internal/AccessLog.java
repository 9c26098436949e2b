package dev.sconce.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.FaultException;
import dev.sconce.support.FileNames;
import dev.sconce.support.Json;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * A line of JSON for each request, written by a separate thread so that no request waits for the
 * disk.
 */
public final class AccessLog implements AutoCloseable {
  /** Takes lines, a batch at a time. */
  public interface Sink {
    void write(byte[] lines) throws IOException;

    /** Appends to a file, which is opened for each batch, so that it can be rotated by renaming. */
    static Sink appendingTo(Path file) {
      return lines -> {
        try {
          Files.write(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
          throw new IOException(file + ": " + FileNames.cause(e), e);
        }
      };
    }
  }

  private static final System.Logger LOG = System.getLogger("dev.sconce.server.SiteServer");
  private static final int PAUSE_MILLIS = 50;
  private static final int LONGEST_TEXT = 512;

  private final BlockingQueue<byte[]> lines = new ArrayBlockingQueue<>(16_384);
  private final AtomicLong dropped = new AtomicLong();
  private final Thread writer = new Thread(this::writeUntilClosed, "sconce-access-log");
  private final Sink sink;
  private volatile boolean closed;
  private boolean failing;

  private AccessLog(Sink sink) {
    this.sink = sink;
  }

  /** Starts to log, or throws a {@link FaultException}. */
  public static AccessLog to(Sink sink) {
    try {
      sink.write(new byte[0]);
    } catch (IOException e) {
      throw new FaultException(unwritable(e));
    }
    AccessLog log = new AccessLog(sink);
    log.writer.setDaemon(true);
    log.writer.start();
    return log;
  }

  private static Fault unwritable(IOException e) {
    return Fault.error(
        FaultCode.ACCESS_LOG,
        "The access log cannot be written: " + e.getMessage() + ".",
        "Check its folder, permissions and disk.");
  }

  public HttpHandler around(HttpHandler next) {
    return exchange -> {
      long start = System.nanoTime();
      String client = exchange.getSourceAddress().getAddress().getHostAddress();
      exchange.addExchangeCompleteListener(
          (done, listeners) -> {
            if (!lines.offer(line(done, client, System.nanoTime() - start))) {
              dropped.incrementAndGet();
            }
            listeners.proceed();
          });
      next.handleRequest(exchange);
    };
  }

  /** The query is left out, since it may hold a user's state. */
  private static byte[] line(HttpServerExchange exchange, String client, long nanos) {
    String path = exchange.getRequestURI();
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("time", Instant.ofEpochMilli(System.currentTimeMillis()).toString());
    line.put("client", client);
    line.put("method", cut(exchange.getRequestMethod().toString()));
    line.put("path", cut(path));
    line.put("status", exchange.getStatusCode());
    line.put("bytes", (int) exchange.getResponseBytesSent());
    line.put("ms", (int) TimeUnit.NANOSECONDS.toMillis(nanos));
    return Json.write(line);
  }

  private static String cut(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
  }

  private void writeUntilClosed() {
    while (!closed) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      flush();
    }
    flush();
  }

  private void flush() {
    List<byte[]> batch = new ArrayList<>();
    lines.drainTo(batch);
    int count = batch.size();
    long lost = dropped.getAndSet(0);
    if (lost > 0) {
      batch.add(("{\"dropped\":" + lost + "}").getBytes(UTF_8));
    } else if (count == 0) {
      return;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (byte[] line : batch) {
      text.writeBytes(line);
      text.write('\n');
    }
    try {
      sink.write(text.toByteArray());
      failing = false;
    } catch (IOException e) {
      dropped.addAndGet(lost + count);
      if (!failing) {
        LOG.log(Level.ERROR, unwritable(e).toString());
      }
      failing = true;
    }
  }

  @Override
  public void close() {
    closed = true;
    try {
      writer.join(2000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
