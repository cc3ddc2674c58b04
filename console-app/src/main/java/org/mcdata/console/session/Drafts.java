package org.mcdata.console.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.Conversation;

/** Unsent text for each conversation, saved shortly after each key. For the screen's thread. */
public final class Drafts {
  private static final Duration PAUSE = Duration.ofMillis(400);

  private final StoreWorker worker;
  private final ChangeFeed feed;
  private final IntegerProperty ofEntries = new SimpleIntegerProperty();
  private final Map<Target, String> texts = new HashMap<>();
  private final Map<Target, String> unsaved = new ConcurrentHashMap<>();

  private final List<Consumer<Target>> listeners = new ArrayList<>();

  Drafts(StoreWorker worker, ChangeFeed feed, List<Conversation> stored) {
    this.worker = worker;
    this.feed = feed;
    stored.forEach(conversation -> texts.put(conversation.target(), conversation.draft()));
  }

  public String of(Target target) {
    return texts.getOrDefault(target, "");
  }

  /**
   * How many of the site's entries have changes in the Admin view, which are kept only in memory.
   */
  public IntegerProperty ofEntries() {
    return ofEntries;
  }

  /** Two views can show one draft. */
  public void onChange(Consumer<Target> listener) {
    listeners.add(listener);
  }

  public void set(Target target, String text) {
    if (!text.equals(of(target))) {
      texts.put(target, text);
      if (unsaved.put(target, text) == null) {
        worker.after(PAUSE, this::save);
      }
      listeners.forEach(listener -> listener.accept(target));
    }
  }

  void save() {
    worker.writeEventually(
        store ->
            unsaved.forEach(
                (target, text) -> {
                  store.conversations().saveDraft(target, text);
                  feed.changed(target);
                  if (!unsaved.remove(target, text)) {
                    worker.after(PAUSE, this::save);
                  }
                }));
  }
}
