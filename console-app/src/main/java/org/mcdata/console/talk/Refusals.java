package org.mcdata.console.talk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Refusal;
import org.mcdata.store.console.StoredMessage;

/** A banner for refused messages, since the user may have gone on to another conversation. */
final class Refusals {
  private final Session session;
  private final Deque<StoredMessage> unseen = new ArrayDeque<>();
  private final Set<Long> told = new HashSet<>();
  private final StringProperty text = new SimpleStringProperty("");
  private final Action show;

  Refusals(Session session, Consumer<StoredMessage> goTo) {
    this.session = session;
    show =
        Action.of(
                "showRefused",
                "F9",
                () -> {
                  goTo.accept(unseen.remove());
                  refresh();
                })
            .when(text.isNotEmpty());
    session
        .state()
        .onChanges(
            changes -> {
              unseen.removeIf(
                  refused ->
                      changes.messages().stream().anyMatch(later -> repeats(later, refused)));
              changes.messages().stream()
                  .filter(
                      message ->
                          message.refusal() != null
                              && message.refusal() != Refusal.CANCELLED
                              && told.add(message.seq()))
                  .forEach(unseen::add);
              refresh();
            });
  }

  Action action() {
    return show;
  }

  Node banner() {
    return Banners.fault(
        "refusedBanner", Icon.REFUSED, Words.of("refused.word"), text, show.button());
  }

  /** A file is tried again as a new message, which has the banner if it is refused in its turn. */
  private static boolean repeats(StoredMessage later, StoredMessage refused) {
    return later.isOutgoing()
        && later.seq() > refused.seq()
        && later.file() != null
        && refused.file() != null
        && later.conversation().equals(refused.conversation())
        && later.sds().conversationId().equals(refused.sds().conversationId())
        && later.offered().offer().name().equals(refused.offered().offer().name());
  }

  private void refresh() {
    StoredMessage first = unseen.peek();
    text.set(
        first == null
            ? ""
            : Words.of(
                "refused.banner",
                session.state().directory().nameOf(first.conversation().id()),
                FileWords.refusal(first),
                unseen.size() - 1));
  }
}
