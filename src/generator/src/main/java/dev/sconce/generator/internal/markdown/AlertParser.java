package dev.sconce.generator.internal.markdown;

import org.commonmark.node.Block;
import org.commonmark.parser.block.AbstractBlockParser;

/** Reads an alert's body, which may hold any blocks. Each syntax says where that ends. */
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
