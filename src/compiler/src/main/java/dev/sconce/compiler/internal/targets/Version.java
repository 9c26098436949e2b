package dev.sconce.compiler.internal.targets;

/** A browser's version. 15.10 comes after 15.4. */
record Version(int major, int minor) {
  /** Later than every release: marks a feature that a browser does not support. */
  static final Version NEVER = new Version(Integer.MAX_VALUE, 0);

  /** Reads {@code 15}, {@code 15.4}, or {@code *} for {@link #NEVER}. */
  static Version parse(String text) {
    if (text.equals("*")) {
      return NEVER;
    }
    String[] parts = text.split("\\.", -1);
    return new Version(
        Integer.parseInt(parts[0]), parts.length > 1 ? Integer.parseInt(parts[1]) : 0);
  }

  boolean isBefore(Version other) {
    return major != other.major ? major < other.major : minor < other.minor;
  }

  @Override
  public String toString() {
    return minor == 0 ? Integer.toString(major) : major + "." + minor;
  }
}
