package org.mcdata.console.history;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.store.console.Pages;
import org.mcdata.store.console.Pages.Scope;
import org.mcdata.store.console.StoredMessage;

/**
 * A window of at most {@value #MAX_LINES} messages onto a conversation of any length. It slides as
 * the reader nears either end, and never drops a line that is in sight.
 */
public final class History {
  static final int PAGE = 100;
  static final int MAX_LINES = 500;
  private static final int MARGIN = 40;
  private static final long NONE = Long.MAX_VALUE;

  private final Session session;
  private final ObservableList<Line> lines = FXCollections.observableArrayList();
  private final ObjectProperty<Scope> scope = new SimpleObjectProperty<>();
  private final ObjectProperty<StoredMessage> selected = new SimpleObjectProperty<>();
  private final BooleanProperty following = new SimpleBooleanProperty(true);
  private final BooleanProperty opening = new SimpleBooleanProperty();
  private final LongProperty firstInSight = new SimpleLongProperty();
  private final LongProperty lastInSight = new SimpleLongProperty();
  private final LongProperty firstUnread = new SimpleLongProperty(NONE);
  private final LongProperty newestUnread = new SimpleLongProperty();
  private Consumer<Integer> landing = index -> {};
  private int generation;
  private boolean loading;
  private boolean hasOlder;
  private boolean hasNewer;

  /** Something happened in the conversation since the end of the window was read. */
  private boolean stale;

  public History(Session session) {
    this.session = session;
    session.state().onChanges(this::apply);
  }

  /** Null until a conversation is opened. */
  public ReadOnlyObjectProperty<Scope> scope() {
    return scope;
  }

  /** Null while no message is selected. */
  public ReadOnlyObjectProperty<StoredMessage> selected() {
    return selected;
  }

  /** Whether the newest message is kept in sight as others arrive. */
  ReadOnlyBooleanProperty following() {
    return following;
  }

  public BooleanBinding unreadAbove() {
    return firstUnread.lessThan(firstInSight);
  }

  /** Whether a message that the reader has not seen lies below those in sight. */
  BooleanBinding unreadBelow() {
    return newestUnread.greaterThan(lastInSight).and(following.not());
  }

  /** Shows the end of a conversation or a thread. */
  public void open(Scope wanted) {
    if (!wanted.equals(scope.get())) {
      selected.set(null);
      firstUnread.set(NONE);
      newestUnread.set(0);
      scope.set(wanted);
    }
    restart(true);
    load(
        pages -> pages.before(wanted, Long.MAX_VALUE, PAGE),
        page -> {
          hasOlder = page.size() == PAGE;
          lines.setAll(linesOf(page));
        });
    findUnread(wanted);
  }

  /** Goes to the newest message, and follows from there. */
  public void showLatest() {
    if (hasNewer && scope.get() != null) {
      open(scope.get());
    } else {
      following.set(true);
      fill();
    }
  }

  /** Puts the first message from {@code seq} on at the top. */
  public void showFrom(long seq) {
    Scope current = scope.get();
    if (current != null) {
      restart(false);
      load(
          pages -> pages.after(current, seq - 1, PAGE),
          page -> {
            hasOlder = true;
            hasNewer = page.size() == PAGE;
            lines.setAll(linesOf(page));
            firstInSight.set(seq);
            lastInSight.set(seq);
            landing.accept(0);
          });
    }
  }

  /** Goes to the first unread message if that is out of sight, and says whether it was. */
  public boolean showFirstUnread() {
    long seq = firstUnread.get();
    boolean outOfSight =
        seq != NONE && (seq < firstInSight.get() || (seq > lastInSight.get() && !following.get()));
    if (outOfSight) {
      showFrom(seq);
    }
    return outOfSight;
  }

  public void select(@Nullable StoredMessage message) {
    selected.set(message);
  }

  /** Moves the selection by one, starting from the last message in sight. */
  void step(int direction) {
    if (!lines.isEmpty()) {
      int current = selected.get() == null ? -1 : indexOf(selected.get().seq());
      int next =
          current < 0 ? nearest(following.get() ? NONE : lastInSight.get()) : current + direction;
      selected.set(lines.get(Math.max(0, Math.min(lines.size() - 1, next))).get());
    }
  }

  /**
   * Selects the user's own message before the selected one, or their last. Says if there was one.
   */
  public boolean stepToOwn() {
    long below = selected.get() == null ? NONE : selected.get().seq();
    Optional<StoredMessage> own =
        lines.stream()
            .map(Line::get)
            .filter(message -> message.isOutgoing() && message.seq() < below)
            .reduce((earlier, later) -> later);
    own.ifPresent(selected::set);
    return own.isPresent();
  }

  ObservableList<Line> lines() {
    return lines;
  }

  ReadOnlyBooleanProperty opening() {
    return opening;
  }

  /** The view is told which line to put at the top after a jump. */
  void onLanding(Consumer<Integer> view) {
    landing = view;
  }

  void stopFollowing() {
    following.set(false);
  }

  /** The view says which lines it shows, and whether the end of the last line is among them. */
  void inSight(int first, int last, boolean atEnd) {
    firstInSight.set(lines.get(first).seq());
    lastInSight.set(lines.get(last).seq());
    if (atEnd && !hasNewer) {
      following.set(true);
    }
    fill();
  }

  /** Negative if the window does not hold that message. */
  int indexOf(long seq) {
    int index = nearest(seq);
    return index >= 0 && lines.get(index).seq() == seq ? index : -1;
  }

  private int nearest(long seq) {
    int index = 0;
    while (index < lines.size() && lines.get(index).seq() < seq) {
      index++;
    }
    return Math.min(index, lines.size() - 1);
  }

  private void restart(boolean follow) {
    generation++;
    hasOlder = false;
    hasNewer = false;
    stale = false;
    firstInSight.set(0);
    lastInSight.set(NONE);
    opening.set(true);
    following.set(follow);
    lines.clear();
  }

  private void apply(LiveState.Changes changes) {
    for (StoredMessage message : changes.messages()) {
      int index = indexOf(message.seq());
      if (index >= 0) {
        lines.get(index).set(message);
      } else {
        fitIn(message);
      }
      if (selected.get() != null && selected.get().seq() == message.seq()) {
        selected.set(message);
      }
    }
    Scope current = scope.get();
    if (current != null
        && changes.conversations().stream()
            .anyMatch(changed -> changed.target().equals(current.conversation()))) {
      stale = true;
      findUnread(current);
      fill();
    }
  }

  /** History from the message store can belong before messages that are already here. */
  private void fitIn(StoredMessage message) {
    Scope current = scope.get();
    if (lines.isEmpty()
        || current == null
        || !current.conversation().equals(message.conversation())
        || (current.thread() != null && !current.thread().equals(message.sds().conversationId()))) {
      return;
    }
    int next = nearest(message.seq());
    if (message.seq() < lines.get(0).seq()) {
      hasOlder = true;
    } else if (message.seq() < lines.get(next).seq()) {
      lines.add(next, new Line(message));
    }
  }

  private void findUnread(Scope current) {
    StoredMessage last = session.state().conversation(current.conversation()).last();
    boolean whole = current.thread() == null;
    newestUnread.set(
        whole && last != null && last.progress() == StoredMessage.Progress.UNREAD ? last.seq() : 0);
    session.read(
        store -> store.pages().firstUnread(current.conversation()),
        first -> {
          if (whole && current.equals(scope.get())) {
            firstUnread.set(first.map(StoredMessage::seq).orElse(NONE));
          }
        });
  }

  private void fill() {
    Scope current = scope.get();
    if (loading || opening.get() || current == null) {
      return;
    }
    boolean nearEnd = following.get() || lines.size() - nearest(lastInSight.get()) <= MARGIN;
    if ((hasNewer || stale) && nearEnd) {
      loadNewer(current);
    } else if (hasOlder
        && !lines.isEmpty()
        && firstInSight.get() > 0
        && nearest(firstInSight.get()) < MARGIN) {
      loadOlder(current);
    } else if (stale) {
      hasNewer = true;
    }
  }

  private void loadNewer(Scope current) {
    long last = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).seq();
    stale = false;
    load(
        pages -> pages.after(current, last, PAGE),
        page -> {
          hasNewer = page.size() == PAGE;
          lines.addAll(linesOf(page));
          int spare = following.get() ? lines.size() : nearest(firstInSight.get()) - MARGIN;
          int drop = Math.min(lines.size() - MAX_LINES, spare);
          if (drop > 0) {
            lines.remove(0, drop);
            hasOlder = true;
            if (following.get()) {
              // The view has yet to say what it shows after this, and it will be the end.
              firstInSight.set(0);
            }
          }
        });
  }

  private void loadOlder(Scope current) {
    long first = lines.get(0).seq();
    load(
        pages -> pages.before(current, first, PAGE),
        page -> {
          hasOlder = page.size() == PAGE;
          lines.addAll(0, linesOf(page));
          int keep = Math.max(MAX_LINES, nearest(lastInSight.get()) + 1 + MARGIN);
          if (lines.size() > keep && !following.get()) {
            lines.remove(keep, lines.size());
            hasNewer = true;
          }
        });
  }

  private void load(
      Function<Pages, List<StoredMessage>> query, Consumer<List<StoredMessage>> show) {
    int asked = generation;
    loading = true;
    session.read(
        store -> query.apply(store.pages()),
        page -> {
          if (asked == generation) {
            loading = false;
            opening.set(false);
            show.accept(page);
            fill();
          }
        },
        () -> {
          if (asked == generation) {
            loading = false;
            stale = !opening.get();
          }
        });
  }

  private static List<Line> linesOf(List<StoredMessage> page) {
    return page.stream().map(Line::new).toList();
  }
}
