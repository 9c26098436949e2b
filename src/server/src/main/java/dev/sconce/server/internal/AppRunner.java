package dev.sconce.server.internal;

import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.support.app.Frame;
import io.undertow.server.Connectors;
import io.undertow.server.HttpServerExchange;
import io.undertow.util.SameThreadExecutor;
import io.undertow.util.StatusCodes;
import java.lang.System.Logger.Level;
import java.lang.management.ManagementFactory;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xnio.XnioExecutor;

/**
 * One request to an app. It runs on a worker while the connection's I/O thread keeps the timeout,
 * and that thread sends whichever comes first: the result or an error response.
 */
final class AppRunner implements Runnable {
  private static final System.Logger LOG = System.getLogger("dev.sconce.server.SiteServer");
  private static final int TICK_MILLIS = 50;
  private static final int LONGEST_WAIT_MILLIS = 2000;

  /** A blocked app uses no CPU time, so its wall-clock time is limited too, to this multiple. */
  private static final int CLOCK_FACTOR = 8;

  /** The approximate memory that an exchange uses, apart from its body. */
  private static final int OVERHEAD_BYTES = 4096;

  private final HttpServerExchange exchange;
  private final Endpoint endpoint;
  private final Supplier<Endpoint.Request> reader;
  private final RequestLimits limits;
  private final Workers workers;

  /** The thread, while it is in the app. Guarded by this. */
  private @Nullable Thread running;

  private volatile boolean overrun;

  // Only the I/O thread uses these.
  private XnioExecutor.@Nullable Key timer;
  private int bytes;
  private int waitedMillis;
  private int ranMillis;
  private long firstCpuNanos;
  private boolean answered;

  AppRunner(
      HttpServerExchange exchange,
      Endpoint endpoint,
      Supplier<Endpoint.Request> reader,
      RequestLimits limits,
      Workers workers) {
    this.exchange = exchange;
    this.endpoint = endpoint;
    this.reader = reader;
    this.limits = limits;
    this.workers = workers;
  }

  /** Starts once the current handler has returned. The request takes {@code size} bytes. */
  void start(int size) {
    bytes = size + OVERHEAD_BYTES;
    Runnable enqueue = this::enqueue;
    exchange.dispatch(
        exchange.isInIoThread() ? SameThreadExecutor.INSTANCE : exchange.getIoThread(), enqueue);
  }

  private void enqueue() {
    if (workers.hold(bytes)) {
      watch();
      workers.start(this);
    } else {
      answer(endpoint.busy());
    }
  }

  private void watch() {
    timer = exchange.getIoThread().executeAfter(this::tick, TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void tick() {
    waitedMillis += TICK_MILLIS;
    if (waitedMillis == LONGEST_WAIT_MILLIS && workers.withdraw(this)) {
      answer(endpoint.busy());
    } else if (stopIfOverrun()) {
      answer(
          endpoint.refuse(
              StatusCodes.UNPROCESSABLE_ENTITY,
              "A request may compute for at most " + limits.computeTime().toMillis() + " ms."));
    } else {
      watch();
    }
  }

  /** The limit is on CPU time, so that a busy machine does not time out valid requests. */
  @SuppressWarnings("deprecation") // Thread.threadId() is not in Java 17.
  private synchronized boolean stopIfOverrun() {
    if (running == null) {
      return false;
    }
    long cpuNanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(running.getId());
    if (ranMillis == 0) {
      firstCpuNanos = cpuNanos;
    }
    ranMillis += TICK_MILLIS;
    if (cpuNanos - firstCpuNanos >= limits.computeTime().toNanos()
        || ranMillis > CLOCK_FACTOR * limits.computeTime().toMillis()) {
      overrun = true;
      workers.overrunBegan();
      running.interrupt();
    }
    return overrun;
  }

  private void answer(Reply reply) {
    if (!answered) {
      answered = true;
      workers.release(bytes);
      if (timer != null) {
        timer.remove();
      }
      Connectors.executeRootHandler(reply::send, exchange);
    }
  }

  @Override
  public void run() {
    Reply reply = outcome();
    if (!overrun) {
      exchange.getIoThread().execute(() -> answer(reply));
    }
  }

  private Reply outcome() {
    try {
      Endpoint.Request request = reader.get();
      if (request.events().size() > limits.events()) {
        return endpoint.refuse(
            StatusCodes.REQUEST_ENTITY_TOO_LARGE,
            "A request may have at most " + limits.events() + " events.");
      }
      return endpoint.answer(apply(request)).compressedFor(exchange);
    } catch (InvalidInputException e) {
      return endpoint.refuse(StatusCodes.BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (Throwable e) { // Whatever an app throws, its request must end.
      String message = "The app \"" + endpoint.app().name() + "\" failed.";
      if (!overrun) {
        LOG.log(Level.ERROR, message, e);
      }
      return endpoint.refuse(
          StatusCodes.INTERNAL_SERVER_ERROR, message + " The server's log has the cause.");
    }
  }

  private Frame apply(Endpoint.Request request) {
    synchronized (this) {
      running = Thread.currentThread();
    }
    try {
      return Frame.after(endpoint.app(), request.state(), untilOverrun(request.events()));
    } finally {
      synchronized (this) {
        running = null;
        if (overrun) {
          workers.overrunEnded();
        }
      }
    }
  }

  /** Few apps check for interrupts, so the work also stops before the next event. */
  private List<Event> untilOverrun(List<Event> events) {
    return new AbstractList<>() {
      @Override
      public Event get(int index) {
        if (overrun) {
          throw new CancellationException();
        }
        return events.get(index);
      }

      @Override
      public int size() {
        return events.size();
      }
    };
  }
}
