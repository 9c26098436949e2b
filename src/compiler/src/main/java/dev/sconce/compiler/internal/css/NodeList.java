package dev.sconce.compiler.internal.css;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The list in which a pass collects nodes. A tree of objects takes some 40 times the memory of its
 * text, so far into a large sheet the nodes of a long list are kept as bytes, and each is made anew
 * when it is asked for.
 */
public final class NodeList extends AbstractList<Node> implements RandomAccess {
  private static final int UNPACKED_NODES = 32;
  private static final int UNPACKED_TEXT = 1 << 19;

  /** Nodes, and the byte arrays of packed ones. */
  private final List<Object> items = new ArrayList<>();

  private @Nullable NodePacker packer;

  @Override
  public Node get(int index) {
    return unpacked(items.get(index));
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public void add(int index, Node node) {
    items.add(index, packed(node));
  }

  @Override
  public Node remove(int index) {
    return unpacked(items.remove(index));
  }

  /** Whether any node is kept as bytes. */
  boolean isPacked() {
    return packer != null;
  }

  private Object packed(Node node) {
    if (items.size() < UNPACKED_NODES || node.first().offset() < UNPACKED_TEXT) {
      return node;
    }
    packer = packer == null ? new NodePacker() : packer;
    return packer.pack(node);
  }

  private Node unpacked(Object item) {
    return item instanceof Node node ? node : requireNonNull(packer).unpack((byte[]) item);
  }
}
