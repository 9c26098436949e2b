package dev.sconce.compiler.internal.engine;

/** The field numbers of {@code embedded_sass.proto}, version 3, by message. */
final class Protocol {
  private Protocol() {}

  // InboundMessage
  static final int COMPILE_REQUEST = 2;
  static final int CANONICALIZE_RESPONSE = 3;
  static final int IMPORT_RESPONSE = 4;

  // OutboundMessage
  static final int COMPILE_RESPONSE = 2;
  static final int LOG_EVENT = 3;
  static final int CANONICALIZE_REQUEST = 4;
  static final int IMPORT_REQUEST = 5;

  // CompileRequest and its Importer
  static final int STRING_INPUT = 2;
  static final int WANTS_SOURCE_MAP = 5;
  static final int IMPORTERS = 6;
  static final int VERBOSE = 10;
  static final int IMPORTER_ID = 2;
  static final int NON_CANONICAL_SCHEME = 4;

  // StringInput
  static final int INPUT_TEXT = 1;
  static final int INPUT_URL = 2;
  static final int INPUT_SYNTAX = 3;
  static final int INPUT_IMPORTER = 4;

  // CanonicalizeRequest and ImportRequest
  static final int ID = 1;
  static final int REQUEST_URL = 4;
  static final int FROM_IMPORT = 5;
  static final int CONTAINING_URL = 6;

  // every response
  static final int SUCCESS = 2;
  static final int FAILURE = 3;

  // ImportSuccess
  static final int CONTENTS = 1;
  static final int CONTENTS_SYNTAX = 2;
  static final int SOURCE_MAP_URL = 3;

  // CompileSuccess
  static final int CSS = 1;
  static final int SOURCE_MAP = 2;

  // CompileFailure; in a LogEvent, each is LOG_SHIFT higher
  static final int TEXT = 1;
  static final int SPAN = 2;
  static final int TRACE = 3;

  // LogEvent
  static final int LOG_SHIFT = 2;
  static final int LOG_TYPE = 2;
  static final int DEPRECATION = 7;

  // SourceSpan and SourceLocation
  static final int START = 2;
  static final int END = 3;
  static final int SPAN_URL = 4;
  static final int LINE = 2;
  static final int COLUMN = 3;
}
