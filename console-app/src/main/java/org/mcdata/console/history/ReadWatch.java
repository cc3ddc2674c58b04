package org.mcdata.console.history;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcdata.store.console.StoredMessage;

/**
 * Decides what counts as read: a message that was in front of the user at two looks in a row. One
 * that only flashed past, in a burst or while paging through conversations, stays unread.
 */
final class ReadWatch {
  static final Duration INTERVAL = Duration.ofMillis(350);

  private Set<Long> before = Set.of();

  /** Takes what the user can see now, which is nothing in a window without the focus. */
  List<StoredMessage> look(List<StoredMessage> inSight) {
    List<StoredMessage> unread =
        inSight.stream()
            .filter(message -> message.progress() == StoredMessage.Progress.UNREAD)
            .toList();
    List<StoredMessage> read =
        unread.stream().filter(message -> before.contains(message.seq())).toList();
    before =
        unread.stream()
            .filter(message -> !read.contains(message))
            .map(StoredMessage::seq)
            .collect(Collectors.toSet());
    return read;
  }
}
