package dev.sconce.showcase.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Messages that wait to be received, each once and oldest first.
 *
 * @param received the message that was last taken out, or empty
 */
record DropBox(String draft, List<String> waiting, String received, Notice notice) {
  static final int LONGEST_MESSAGE = 200;
  static final int MOST_MESSAGES = 20;
  static final DropBox EMPTY = new DropBox("", List.of(), "", Notice.NONE);

  /** The outcome of the last action. */
  enum Notice {
    NONE(""),
    SENT("Sent."),
    BLANK("Type a message first."),
    FULL("The box is full. Receive a message to make room."),
    NOTHING_WAITS("The box is empty."),
    COPIED("Copied."),
    NOT_COPIED("This browser did not copy it. Select the text, and copy it yourself.");

    final String sentence;

    Notice(String sentence) {
      this.sentence = sentence;
    }
  }

  DropBox type(String text) {
    return text.equals(draft) ? this : new DropBox(text, waiting, received, Notice.NONE);
  }

  DropBox send() {
    if (draft.isBlank()) {
      return saying(Notice.BLANK);
    }
    if (waiting.size() == MOST_MESSAGES) {
      return saying(Notice.FULL);
    }
    List<String> more = new ArrayList<>(waiting);
    more.add(draft.strip());
    return new DropBox("", List.copyOf(more), received, Notice.SENT);
  }

  DropBox receive() {
    return waiting.isEmpty()
        ? new DropBox(draft, waiting, "", Notice.NOTHING_WAITS)
        : new DropBox(draft, waiting.subList(1, waiting.size()), waiting.get(0), Notice.NONE);
  }

  DropBox saying(Notice next) {
    return new DropBox(draft, waiting, received, next);
  }
}
