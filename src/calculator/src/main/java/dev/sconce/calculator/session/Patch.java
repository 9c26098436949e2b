package dev.sconce.calculator.session;

import dev.sconce.calculator.machine.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * The change from one saved state to another: all but the fields at either end are replaced.
 *
 * @param head how many fields stay at the start
 * @param tail how many stay at the end
 * @param middle the fields that go between them
 * @param size an upper bound on the characters that the patch takes in a state token
 */
record Patch(int head, int tail, List<String> middle, int size) {
  /** Three numbers of up to three digits, each after a separator. */
  private static final int HEADER_SIZE = 12;

  private static final int LARGEST_COUNT = 999;
  private static final int ESCAPE_SIZE = 5;

  static Patch between(List<String> from, List<String> to) {
    int shared = Math.min(from.size(), to.size());
    int head = 0;
    while (head < shared && from.get(head).equals(to.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shared
        && from.get(from.size() - 1 - tail).equals(to.get(to.size() - 1 - tail))) {
      tail++;
    }
    return of(head, tail, List.copyOf(to.subList(head, to.size() - tail)));
  }

  static Patch read(FieldReader fields) {
    int head = fields.number(0, LARGEST_COUNT);
    int tail = fields.number(0, LARGEST_COUNT);
    List<String> middle = new ArrayList<>();
    for (int left = fields.number(0, LARGEST_COUNT); left > 0; left--) {
      middle.add(fields.text());
    }
    return of(head, tail, middle);
  }

  void write(List<String> out) {
    out.add(Integer.toString(head));
    out.add(Integer.toString(tail));
    out.add(Integer.toString(middle.size()));
    out.addAll(middle);
  }

  List<String> apply(List<String> from) {
    FieldReader.check(head + tail <= from.size());
    List<String> to = new ArrayList<>(from.subList(0, head));
    to.addAll(middle);
    to.addAll(from.subList(from.size() - tail, from.size()));
    return to;
  }

  private static Patch of(int head, int tail, List<String> middle) {
    int size = HEADER_SIZE + middle.size();
    for (String field : middle) {
      for (int i = 0; i < field.length(); i++) {
        char c = field.charAt(i);
        boolean plain = (c >= '0' && c <= '9') || Variable.isStart(c) || c == '.' || c == '-';
        size += plain ? 1 : ESCAPE_SIZE;
      }
    }
    return new Patch(head, tail, middle, size);
  }
}
