package dev.sconce.spring.internal;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A mistake in how an application is set up. Its message names the cause and the fix. */
final class SetUpException extends IllegalStateException {
  SetUpException(String message) {
    super(message);
  }

  SetUpException(IllegalStateException cause) {
    super(cause.getMessage(), cause);
  }

  /** Has Spring Boot print the message in place of a stack trace. */
  static final class Analyzer extends AbstractFailureAnalyzer<SetUpException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, SetUpException cause) {
      return new FailureAnalysis(cause.getMessage(), null, cause);
    }
  }
}
