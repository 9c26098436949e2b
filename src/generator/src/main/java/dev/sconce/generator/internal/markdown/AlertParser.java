package dev.sconce.generator.internal.markdown;

import org.commonmark.node.Block;
import org.commonmark.parser.block.AbstractBlockParser;

/**
 * Parses an alert's body, which may contain any blocks. Each subclass decides where the body ends.
 */
abstract class AlertParser extends AbstractBlockParser {
  private final Alert alert;

  AlertParser(Alert alert) {
    this.alert = alert;
  }

  @Override
  public final Block getBlock() {
    return alert;
  }

  @Override
  public final boolean isContainer() {
    return true;
  }

  @Override
  public final boolean canContain(Block child) {
    return true;
  }
}
