package dev.sconce.compiler.internal.css;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The list to which a pass appends nodes. A tree of objects takes some 40 times the memory of its
 * text, so in a large sheet the later nodes of a long list are serialized to bytes, and
 * deserialized on access.
 */
public final class NodeList extends AbstractList<Node> implements RandomAccess {
  private static final int UNPACKED_NODES = 32;
  private static final int UNPACKED_TEXT = 1 << 19;

  private final List<Node> start = new ArrayList<>();

  /** The nodes after those of {@link #start}. */
  private List<byte[]> packed = List.of();

  private @Nullable NodePacker packer;

  @Override
  public Node get(int index) {
    return index < start.size() || packer == null
        ? start.get(index)
        : packer.unpack(packed.get(index - start.size()));
  }

  @Override
  public int size() {
    return start.size() + packed.size();
  }

  @Override
  public Iterator<Node> iterator() {
    return packer == null ? start.iterator() : super.iterator();
  }

  @Override
  public boolean add(Node node) {
    if (packer == null) {
      if (start.size() < UNPACKED_NODES || node.first().offset() < UNPACKED_TEXT) {
        return start.add(node);
      }
      packer = new NodePacker();
      packed = new ArrayList<>();
    }
    return packed.add(packer.pack(node));
  }

  @Override
  public Node remove(int index) {
    return index < start.size() || packer == null
        ? start.remove(index)
        : packer.unpack(packed.remove(index - start.size()));
  }

  /** Whether any node is kept as bytes. */
  boolean isPacked() {
    return packer != null;
  }
}
