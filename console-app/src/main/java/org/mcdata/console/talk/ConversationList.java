package org.mcdata.console.talk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.field.GroupFacts;
import org.mcdata.console.history.Delivery;
import org.mcdata.console.history.Names;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.store.console.Conversation;
import org.mcdata.store.console.StoredMessage;

/**
 * The groups by name, then the temporary groups, then the direct conversations. A message never
 * changes the order, and a new conversation joins at the end, so nothing moves under the pointer.
 */
final class ConversationList {
  /**
   * One row.
   *
   * @param heading the name of the section that this row opens, or empty
   * @param flag a word for what needs attention, or empty
   */
  record Entry(
      Target target,
      String heading,
      String name,
      Urgency state,
      String flag,
      String lastLine,
      String time,
      int unread) {}

  private final Session session;
  private final ObservableList<Entry> entries = FXCollections.observableArrayList();
  private final Set<Target> temporary = new LinkedHashSet<>();
  private final IntegerProperty unread = new SimpleIntegerProperty();

  ConversationList(Session session) {
    this.session = session;
    session.state().onChanges(changes -> refresh());
    session.state().onSituation(this::refresh);
    session.field().onChange(this::refresh);
    refresh();
  }

  ObservableList<Entry> entries() {
    return entries;
  }

  ReadOnlyIntegerProperty unread() {
    return unread;
  }

  int indexOf(@Nullable Target target) {
    return IntStream.range(0, entries.size())
        .filter(i -> entries.get(i).target().equals(target))
        .findFirst()
        .orElse(-1);
  }

  /** The row that many steps on, going round at the ends. */
  Optional<Target> beside(@Nullable Target target, int steps) {
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(entries.get(Math.floorMod(indexOf(target) + steps, entries.size())).target());
  }

  /** The next one with unread messages, which is this one if no other has any. */
  Optional<Target> nextUnread(@Nullable Target target) {
    int from = indexOf(target);
    return IntStream.rangeClosed(1, entries.size())
        .mapToObj(step -> entries.get((from + step) % entries.size()))
        .filter(entry -> entry.unread() > 0)
        .map(Entry::target)
        .findFirst();
  }

  private void refresh() {
    LiveState state = session.state();
    Set<Target> groups = new HashSet<>();
    List<Target> direct = new ArrayList<>();
    state.directory().groups().forEach(group -> groups.add(new Target.ToGroup(group.id())));
    state.conversations().stream()
        .filter(conversation -> !conversation.closed())
        .map(Conversation::target)
        .forEach(target -> (target instanceof Target.ToGroup ? groups : direct).add(target));
    groups.stream().filter(group -> TemporaryGroup.isTemporary(group.id())).forEach(temporary::add);
    temporary.retainAll(groups);
    groups.removeAll(temporary);
    List<Entry> wanted = new ArrayList<>();
    addSection(
        wanted,
        "list.groups",
        groups.stream()
            .sorted(
                Comparator.comparing(
                    Target::id, state.directory().byName().thenComparing(McDataId::uri)))
            .toList());
    addSection(wanted, "list.temporary", temporary.stream().filter(this::isWorthListing).toList());
    addSection(wanted, "list.direct", direct);
    Lists.update(entries, wanted);
    unread.set(wanted.stream().mapToInt(Entry::unread).sum());
  }

  /** A temporary group in which nothing was said leaves nothing behind. */
  private boolean isWorthListing(Target group) {
    Conversation conversation = session.state().conversation(group);
    return !session.state().directory().isForeign(group)
        || conversation.last() != null
        || !conversation.draft().isBlank();
  }

  private void addSection(List<Entry> list, String heading, List<Target> targets) {
    for (int i = 0; i < targets.size(); i++) {
      Conversation conversation = session.state().conversation(targets.get(i));
      StoredMessage last = conversation.last();
      list.add(
          new Entry(
              conversation.target(),
              i == 0 ? Words.of(heading) : "",
              session.state().directory().nameOf(conversation.target().id()),
              session.state().urgencyOf(conversation.target()),
              flag(conversation),
              lastLine(conversation),
              last == null ? "" : Words.briefTime(last.sds().sentAt()),
              conversation.unread()));
    }
  }

  private String flag(Conversation conversation) {
    StoredMessage last = conversation.last();
    if (last != null && last.isOutgoing()) {
      Delivery delivery = Delivery.of(last);
      if (EnumSet.of(Delivery.State.REFUSED, Delivery.State.EXPIRED).contains(delivery.state())) {
        return delivery.text();
      }
    }
    String special = GroupFacts.flag(session, conversation.target());
    if (!special.isEmpty()) {
      return special;
    } else if (session.state().directory().isForeign(conversation.target())) {
      return Words.of("list.notMember");
    } else if (session.state().isOutOf(conversation.target())) {
      return Words.of("list.notAffiliated");
    }
    return conversation.draft().isBlank() ? "" : Words.of("list.draft");
  }

  private String lastLine(Conversation conversation) {
    StoredMessage last = conversation.last();
    if (last == null) {
      return conversation.draft().isBlank()
          ? Words.of("list.noMessages")
          : PayloadText.preview(conversation.draft());
    }
    boolean obviousSender = conversation.target() instanceof Target.ToUser && !last.isOutgoing();
    return obviousSender
        ? PayloadText.preview(PayloadText.all(last.sds(), session.state().directory()))
        : Names.quote(session, last);
  }
}
