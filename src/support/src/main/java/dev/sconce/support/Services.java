package dev.sconce.support;

import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds what a project lists in {@code META-INF/services}. */
public final class Services {
  private Services() {}

  /**
   * An instance of each class that is listed for {@code type}.
   *
   * @throws FaultException if one cannot be made
   */
  public static <T> List<T> load(Class<T> type, ClassLoader loader) {
    try {
      return ServiceLoader.load(type, loader).stream().map(ServiceLoader.Provider::get).toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new FaultException(
          FaultCode.BAD_SERVICE,
          "A class in META-INF/services cannot be loaded: " + e.getMessage() + cause,
          "It must be public, have a public constructor, and be on the class path with all that it uses.");
    }
  }
}
