package dev.sconce.compiler.internal.css;

import com.helger.css.ECSSUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What each unit measures, as ph-css knows it. Its own look-up by name would start SLF4J. */
public final class Units {
  public static final String LENGTH = "<length>";

  private static final Map<String, String> TYPES = new HashMap<>();

  static {
    for (ECSSUnit unit : ECSSUnit.values()) {
      String kind = unit.getMetaUnit().name();
      if (kind.contains("LENGTH")) {
        TYPES.put(unit.getName(), LENGTH);
      } else if (kind.equals("ANGLE") || kind.equals("TIME")) {
        TYPES.put(unit.getName(), "<" + kind.toLowerCase(Locale.ROOT) + ">");
      }
    }
  }

  private Units() {}

  /** {@code <length>}, {@code <angle>} or {@code <time>}; empty for any other dimension. */
  public static String typeOf(Token dimension) {
    return TYPES.getOrDefault(Escapes.lowerCase(dimension.unit()), "");
  }
}
