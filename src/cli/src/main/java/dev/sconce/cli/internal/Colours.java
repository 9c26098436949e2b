package dev.sconce.cli.internal;

import dev.sconce.support.Fault;

/** Colours a diagnostic. The text stays the same, so colour is never the only sign. */
final class Colours {
  private static final String BOLD = "\u001b[1m";
  private static final String RED = "\u001b[1;31m";
  private static final String YELLOW = "\u001b[1;33m";
  private static final String CYAN = "\u001b[36m";
  private static final String PLAIN = "\u001b[0m";

  private Colours() {}

  static String paint(Fault diagnostic) {
    String colour = diagnostic.isError() ? RED : YELLOW;
    return diagnostic
        .toString()
        .replaceFirst(
            "^(.*?:) (error:|warning:)", BOLD + "$1" + PLAIN + " " + colour + "$2" + PLAIN)
        .replaceFirst("(?m)^( +\\|[ \\t]+)(\\^+)$", "$1" + colour + "$2" + PLAIN)
        .replaceFirst("(?m)^  hint:", "  " + CYAN + "hint:" + PLAIN);
  }
}
