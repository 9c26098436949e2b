package dev.sconce.compiler.internal.css;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serializes the nodes of one {@link NodeList} to bytes, and back. */
@SuppressWarnings("EnumOrdinal") // The bytes never leave this object's list.
final class NodePacker {
  private static final Kind[] KINDS = Kind.values();

  private enum Tag {
    TOKEN,
    DECLARATION,
    RULE,
    AT_RULE,
    INVALID
  }

  private static final Tag[] TAGS = Tag.values();

  /**
   * The objects that the bytes refer to by index. A body that is already packed is not packed
   * again.
   */
  private final List<Origin> origins = new ArrayList<>();

  private final List<NodeList> bodies = new ArrayList<>();

  private byte[] buffer = new byte[256];
  private byte[] input = buffer;
  private @Nullable Node last;
  private int at;
  private int lastOffset;

  byte[] pack(Node node) {
    at = 0;
    lastOffset = 0;
    writeNode(node);
    return Arrays.copyOf(buffer, at);
  }

  /** Passes look at a node and its neighbour several times, so the last one is remembered. */
  Node unpack(byte[] bytes) {
    if (last == null || bytes != input) {
      input = bytes;
      at = 0;
      lastOffset = 0;
      last = readNode();
    }
    return last;
  }

  private void writeNode(Node node) {
    if (node instanceof Declaration declaration) {
      write(Tag.DECLARATION.ordinal());
      writeToken(declaration.first());
      writeValues(declaration.colon());
      writeValues(declaration.value());
      write(declaration.semicolon() ? 1 : 0);
    } else if (node instanceof Rule rule) {
      write(Tag.RULE.ordinal());
      writeValues(rule.prelude());
      writeBody(rule.body());
    } else if (node instanceof AtRule rule) {
      write(Tag.AT_RULE.ordinal());
      writeToken(rule.first());
      writeValues(rule.prelude());
      write(rule.body() != null ? 1 : 0);
      if (rule.body() != null) {
        writeBody(rule.body());
      }
      write(rule.semicolon() ? 1 : 0);
    } else if (node instanceof Invalid invalid) {
      write(Tag.INVALID.ordinal());
      writeValues(invalid.values());
    } else {
      write(Tag.TOKEN.ordinal());
      writeToken(node.first());
    }
  }

  private Node readNode() {
    return switch (TAGS[read()]) {
      case DECLARATION -> new Declaration(readToken(), readValues(), readValues(), read() == 1);
      case RULE -> new Rule(readValues(), readBody());
      case AT_RULE ->
          new AtRule(readToken(), readValues(), read() == 1 ? readBody() : null, read() == 1);
      case INVALID -> new Invalid(readValues());
      case TOKEN -> readToken();
    };
  }

  private void writeBody(Body body) {
    writeToken(body.open());
    if (body.nodes() instanceof NodeList list && list.isPacked()) {
      bodies.add(list);
      write(bodies.size());
    } else {
      write(0);
      write(body.nodes().size());
      body.nodes().forEach(this::writeNode);
    }
    write(body.closed() ? 1 : 0);
  }

  private Body readBody() {
    Token open = readToken();
    int packed = read();
    List<Node> nodes = packed > 0 ? bodies.get(packed - 1) : new ArrayList<>();
    for (int left = packed > 0 ? 0 : read(); left > 0; left--) {
      nodes.add(readNode());
    }
    return new Body(open, nodes, read() == 1);
  }

  private void writeValues(List<Value> values) {
    write(values.size());
    for (Value value : values) {
      writeToken(value.first());
      write(value instanceof Block block ? (block.closed() ? 2 : 1) : 0);
      if (value instanceof Block block) {
        writeValues(block.values());
      }
    }
  }

  private List<Value> readValues() {
    int size = read();
    List<Value> values = new ArrayList<>(size);
    while (values.size() < size) {
      Token first = readToken();
      int block = read();
      values.add(block == 0 ? first : new Block(first, readValues(), block == 2));
    }
    return values;
  }

  private void writeToken(Token token) {
    int origin = origins.lastIndexOf(token.origin());
    if (origin < 0) {
      origin = origins.size();
      origins.add(token.origin());
    }
    write(origin * KINDS.length + token.kind().ordinal());
    write(token.offset() - lastOffset);
    lastOffset = token.offset();
    String text = token.text();
    write(text.length());
    for (int i = 0; i < text.length(); i++) {
      write(text.charAt(i));
    }
  }

  private Token readToken() {
    int originAndKind = read();
    lastOffset += read();
    char[] text = new char[read()];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) read();
    }
    return new Token(
        KINDS[originAndKind % KINDS.length],
        new String(text),
        origins.get(originAndKind / KINDS.length),
        lastOffset);
  }

  /** Writes a varint: seven bits to a byte, whose top bit says that more follow. */
  private void write(int number) {
    if (at + 5 > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    int rest = number;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      buffer[at++] = (byte) (rest | 0x80);
    }
    buffer[at++] = (byte) rest;
  }

  private int read() {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = input[at++];
      number |= (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
