package org.mcdata.engine.server.disposition;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.support.Recent;

/** The messages that reports are coming in for, so that a large group's is read only once. */
final class Tallies {
  private static final int MAX_KEPT = 2_000;

  private final Commits commits;
  private final SentMessageStore store;
  private final Map<Key, Tally> kept = Recent.byUse(MAX_KEPT);
  private final Map<Key, List<Consumer<Optional<Tally>>>> loading = new HashMap<>();

  /** A radio may send one message to several targets under the same ID. */
  record Key(McDataId sender, UUID messageId, McDataId target) {
    static Key of(SentMessage message) {
      return new Key(message.sender(), message.signalling().messageId(), message.to().id());
    }
  }

  Tallies(Commits commits, SentMessageStore store) {
    this.commits = commits;
    this.store = store;
  }

  /** A report that does not name its group has its author as the target, and is matched by that. */
  void find(Key key, Consumer<Optional<Tally>> then) {
    Tally known = kept.get(key);
    if (known != null) {
      then.accept(Optional.of(known));
      return;
    }
    List<Consumer<Optional<Tally>>> waiting =
        loading.computeIfAbsent(key, absent -> new ArrayList<>());
    waiting.add(then);
    if (waiting.size() == 1) {
      commits.read(
          () -> load(key),
          loaded -> {
            loading.remove(key);
            Optional<Tally> tally = loaded.map(this::keep);
            waiting.forEach(next -> next.accept(tally));
          });
    }
  }

  void forgetBefore(Instant limit) {
    kept.values().removeIf(tally -> tally.message.acceptedAt().isBefore(limit));
  }

  private Optional<Tally> load(Key key) {
    return store.find(key.sender(), key.messageId()).stream()
        .filter(message -> Key.of(message).equals(key) || message.wasFor(key.target()))
        .max(Comparator.comparing(message -> Key.of(message).equals(key)))
        .map(message -> new Tally(message, store.reportsOn(message.id())));
  }

  /** A tally that is forgotten early still passes on what it holds, since its timer keeps it. */
  private Tally keep(Tally loaded) {
    return kept.computeIfAbsent(Key.of(loaded.message), key -> loaded);
  }
}
