package dev.sconce.server;

import dev.sconce.runtime.app.App;
import dev.sconce.runtime.app.Effect;
import dev.sconce.runtime.app.Event;
import dev.sconce.runtime.app.InvalidInputException;
import dev.sconce.runtime.app.StateReader;
import dev.sconce.runtime.app.StateWriter;
import dev.sconce.runtime.app.Update;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.xnio.XnioIoThread;

/** Strings together the values of its events. */
class Echo implements App<String> {
  /** The thread of each "spin" that has begun. */
  final List<Thread> spinners = new CopyOnWriteArrayList<>();

  final Semaphore held = new Semaphore(0);
  final CompletableFuture<Void> released = new CompletableFuture<>();

  @Override
  public String name() {
    return "echo";
  }

  @Override
  public String init() {
    return "";
  }

  @Override
  public Update<String> update(String text, Event event) {
    return switch (event.name()) {
      case "a", "b" -> Update.of(text + event.value());
      case "copy" -> Update.of(text, new Effect.Custom("copy", text));
      case "thread" -> Update.of(XnioIoThread.currentThread() == null ? "worker" : "io");
      case "crash" -> throw new IllegalStateException("secret");
      case "spin" -> Update.of(spin());
      case "hold" -> Update.of(hold());
      case "overflow" -> throw new StackOverflowError();
      default -> throw new InvalidInputException("No such event.");
    };
  }

  /** Computes until it is told to stop, and then returns as if all were well. */
  private String spin() {
    spinners.add(Thread.currentThread());
    while (!Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
    return "spun";
  }

  private String hold() {
    held.release();
    released.join();
    return "released";
  }

  @Override
  public Map<String, ?> view(String text) {
    return Map.of("text", text);
  }

  @Override
  public void save(String text, StateWriter state) {
    state.text(text);
  }

  @Override
  public String restore(StateReader state) {
    return state.text(100);
  }
}
