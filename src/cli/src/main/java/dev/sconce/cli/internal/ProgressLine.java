package dev.sconce.cli.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.sconce.compiler.Progress;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;

/**
 * Shows that a long build is under way, until it is closed. A short one prints nothing. On a
 * terminal it is one line that is rewritten and then erased; in a log, a line now and then.
 */
final class ProgressLine implements Progress, Runnable, AutoCloseable {
  private static final int TERMINAL_MILLIS = 500;
  private static final int LOG_MILLIS = 5_000;

  private final PrintWriter err;
  private final String activity;
  private final boolean rewrites;
  private final int pauseMillis;
  private final long start = System.nanoTime();
  private final CountDownLatch closed = new CountDownLatch(1);
  private int done;
  private int total;
  private int shownLength;

  private ProgressLine(PrintWriter err, String activity, boolean rewrites, int pauseMillis) {
    this.err = err;
    this.activity = activity;
    this.rewrites = rewrites;
    this.pauseMillis = pauseMillis;
  }

  static ProgressLine start(PrintWriter err, String activity) {
    boolean terminal = Terminal.isInteractive(err);
    return start(err, activity, terminal, terminal ? TERMINAL_MILLIS : LOG_MILLIS);
  }

  static ProgressLine start(PrintWriter err, String activity, boolean rewrites, int pauseMillis) {
    ProgressLine line = new ProgressLine(err, activity, rewrites, pauseMillis);
    Thread ticker = new Thread(line, "sconce-progress");
    ticker.setDaemon(true);
    ticker.start();
    return line;
  }

  @Override
  public synchronized void update(int done, int total) {
    this.done = done;
    this.total = total;
  }

  @Override
  public void run() {
    try {
      while (!closed.await(pauseMillis, MILLISECONDS)) {
        show();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show() {
    if (closed.getCount() == 0) {
      return;
    }
    String count = total == 0 ? "" : done + " of " + total + " stylesheets, ";
    String text = activity + ": " + count + NANOSECONDS.toSeconds(System.nanoTime() - start) + " s";
    if (rewrites) {
      // The numbers only grow, so each line overwrites all of the previous one.
      err.print("\r" + text);
      shownLength = text.length();
    } else {
      err.println(text);
    }
    err.flush();
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
    }
  }
}
