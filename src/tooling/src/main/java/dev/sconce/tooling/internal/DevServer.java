package dev.sconce.tooling.internal;

import dev.sconce.server.internal.Listener;
import dev.sconce.support.Fault;
import dev.sconce.support.FaultException;
import dev.sconce.support.Place;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Serves a site from its sources, on loopback, and keeps open tabs up to date with them. */
public final class DevServer {
  /** The message for a build with no error. */
  public static final String SOUND = "The site is up to date.";

  /** How long to wait for an empty or missing file to be written. */
  private static final int HALF_SAVED_MILLIS = 80;

  private static final int POLL_MILLIS = 5;

  private final SiteProject project;
  private final Preview preview;
  private final Rebuilder rebuilder;

  private DevServer(SiteProject project, Preview preview, Rebuilder rebuilder) {
    this.project = project;
    this.preview = preview;
    this.rebuilder = rebuilder;
  }

  /**
   * Runs until the thread is interrupted. It writes no file.
   *
   * @param started receives the address, once the sources are being watched
   * @param report receives all the diagnostics of each build, unless a newer build superseded it
   * @throws FaultException if the folder is no site, or the port cannot be used
   */
  public static void run(
      SiteProject project, int port, Consumer<URI> started, Consumer<List<Fault>> report)
      throws InterruptedException {
    Tabs tabs = new Tabs();
    try (Preview preview = new Preview(project, tabs::showUnlessShown);
        Rebuilder rebuilder = new Rebuilder(project, preview, tabs, report);
        Listener listener = Listener.start("127.0.0.1", port, new DevRoutes(preview, tabs))) {
      if (!Files.isDirectory(Place.TEMPLATES.inSite(project.folder()))
          && !Files.exists(Place.SITE_SETTINGS.inSite(project.folder()))) {
        throw new FaultException(preview.refresh(Set.of()));
      }
      new DevServer(project, preview, rebuilder).watch(() -> started.accept(listener.uri()));
    }
  }

  private void watch(Runnable ready) throws InterruptedException {
    rebuilder.rebuild(Set.of());
    watchWhileFoldersStay(ready);
    while (true) {
      watchWhileFoldersStay(() -> {});
    }
  }

  /**
   * A watcher's folders are fixed when it starts, so it is restarted when a setting changes them.
   */
  private void watchWhileFoldersStay(Runnable ready) throws InterruptedException {
    List<Path> folders = folders();
    try (Watcher watcher = new Watcher(Place.SITE_OUTPUT.inSite(project.folder()))) {
      Set<Path> changes =
          watcher.awaitChangesTo(
              folders,
              List.of(),
              () -> {
                rebuilder.rebuild(Set.of()); // For what changed while nothing watched.
                ready.run();
                return preview.inputs();
              });
      while (true) {
        awaitWritten(changes);
        rebuilder.rebuild(changes);
        if (!folders().equals(folders)) {
          return;
        }
        changes = watcher.awaitChangesTo(folders, List.of(), preview::inputs);
      }
    }
  }

  /** The outermost folders among the inputs. */
  private List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    for (Path input : new TreeSet<>(preview.inputs())) {
      if (folders.stream().noneMatch(input::startsWith) && Files.isDirectory(input)) {
        folders.add(input);
      }
    }
    return folders;
  }

  /**
   * An editor may truncate or move a file before it writes it. Waiting avoids showing that state.
   */
  private static void awaitWritten(Set<Path> changes) throws InterruptedException {
    for (int waited = 0;
        waited < HALF_SAVED_MILLIS && isHalfSaved(changes);
        waited += POLL_MILLIS) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** A missing file beside a written one is the temporary file of a finished save, or a rename. */
  private static boolean isHalfSaved(Set<Path> changes) {
    List<File> present = changes.stream().map(Path::toFile).filter(File::exists).toList();
    return present.isEmpty()
        || present.stream().anyMatch(file -> file.isFile() && file.length() == 0);
  }
}
