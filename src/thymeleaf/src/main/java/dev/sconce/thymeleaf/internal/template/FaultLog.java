package dev.sconce.thymeleaf.internal.template;

import dev.sconce.support.Fault;
import java.util.ArrayList;
import java.util.List;

/** Where a render keeps its faults, so that it can go on and find the rest. */
public final class FaultLog {
  /** The context variable for a log. Without one, the first fault is thrown. */
  public static final String VARIABLE = "sconce:faults";

  private final List<Fault> faults = new ArrayList<>();

  public void add(Fault fault) {
    faults.add(fault);
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }
}
