package dev.sconce.support;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input is at fault. Print the faults: the stack trace is of no use. */
public final class FaultException extends RuntimeException {
  private final List<Fault> faults;

  /** An exception for one fault. */
  public FaultException(Fault fault) {
    this(List.of(fault));
  }

  /** An exception for an error that lies in no file. */
  public FaultException(FaultCode code, String message, String hint) {
    this(Fault.error(code, message, hint));
  }

  /** An exception for several faults. */
  public FaultException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  /** The first error on one line, for a build tool to end with once all are printed. */
  public static String headline(List<Fault> faults) {
    List<Fault> errors = faults.stream().filter(Fault::isError).toList();
    Fault first = errors.get(0);
    return (first.file().isEmpty() ? "" : first.place() + ": ")
        + first.message()
        + (errors.size() == 1 ? "" : " (and " + (errors.size() - 1) + " more above)");
  }

  /** What is wrong, and where. */
  public List<Fault> faults() {
    return faults;
  }
}
