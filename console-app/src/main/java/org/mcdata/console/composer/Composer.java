package org.mcdata.console.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.history.Names;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Outbox;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.store.console.Pages.Scope;
import org.mcdata.store.console.StoredMessage;

/** The message being written in the open conversation. */
public final class Composer {
  private final Session session;
  private final ObservableValue<Scope> scope;
  private final StringProperty text = new SimpleStringProperty("");
  private final ObjectProperty<StoredMessage> replyTo = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Target>> alsoTo = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Position> point = new SimpleObjectProperty<>();
  private final BooleanProperty newThread = new SimpleBooleanProperty();
  private final ObjectProperty<Urgency> chosen = new SimpleObjectProperty<>(Urgency.NORMAL);
  private final ObjectProperty<Urgency> urgency = new SimpleObjectProperty<>(Urgency.NORMAL);
  private final StringProperty size = new SimpleStringProperty("");
  private final StringProperty obstacle = new SimpleStringProperty("");
  private final StringProperty context = new SimpleStringProperty("");
  private final BooleanProperty canSend = new SimpleBooleanProperty();
  private final Attachments attachments;

  /** The scope is null while no conversation is open. */
  public Composer(Session session, ObservableValue<Scope> scope) {
    this.session = session;
    this.scope = scope;
    attachments = new Attachments(session, this::target);
    scope.subscribe(
        open -> {
          attachments.refresh();
          // A point comes from the map before the user has chosen whom to send it to.
          Position carried = point.get();
          clearContext();
          point.set(carried);
          text.set(open == null ? "" : session.drafts().of(open.conversation()));
          refresh();
        });
    text.subscribe(
        (before, now) -> target().ifPresent(target -> session.drafts().set(target, now)));
    session
        .drafts()
        .onChange(
            changed ->
                target()
                    .filter(changed::equals)
                    .ifPresent(open -> text.set(session.drafts().of(open))));
    List.of(text, point, replyTo, alsoTo, newThread, chosen, attachments.shown())
        .forEach(part -> part.subscribe((before, now) -> refresh()));
    session.state().onSituation(this::refresh);
    session.field().onChange(this::refresh);
    session.state().onChanges(changes -> refresh());
  }

  StringProperty text() {
    return text;
  }

  /** While there are any, the text is their caption. */
  public Attachments attachments() {
    return attachments;
  }

  /** "12 / 1,000 B". */
  ReadOnlyStringProperty size() {
    return size;
  }

  /** Why the text cannot be sent and what to do about it, or empty. */
  ReadOnlyStringProperty obstacle() {
    return obstacle;
  }

  /** What is special about this message, such as being a reply, or empty. */
  public ReadOnlyStringProperty context() {
    return context;
  }

  ReadOnlyBooleanProperty canSend() {
    return canSend;
  }

  Optional<Target> target() {
    return Optional.ofNullable(scope.getValue()).map(Scope::conversation);
  }

  /** How the next message will be marked: as chosen, unless the user is in their own emergency. */
  ReadOnlyObjectProperty<Urgency> urgency() {
    return urgency;
  }

  /**
   * Those that the profile allows for the open conversation. An emergency overrides imminent peril.
   */
  List<Urgency> priorities() {
    return target().stream()
        .flatMap(
            to ->
                Stream.of(Urgency.values())
                    .filter(priority -> session.state().directory().mayMark(to, priority))
                    .filter(
                        priority ->
                            priority != Urgency.IMMINENT_PERIL
                                || session.state().urgencyOf(to) != Urgency.EMERGENCY))
        .toList();
  }

  /** For the next message only. */
  void choose(Urgency priority) {
    if (priorities().contains(priority)) {
      chosen.set(priority);
    }
  }

  List<Target> alsoTo() {
    return alsoTo.get();
  }

  /** The next message also goes to these groups, to each as a message of its own. */
  void setAlsoTo(List<Target> groups) {
    alsoTo.set(List.copyOf(groups));
  }

  public void replyTo(StoredMessage original) {
    newThread.set(false);
    replyTo.set(original);
  }

  /** The next message opens a thread, and does not continue the latest. */
  public void startThread() {
    replyTo.set(null);
    newThread.set(true);
  }

  /** The next message carries this position, with or without a text. */
  public void attach(Position position) {
    point.set(position);
  }

  public void clearContext() {
    point.set(null);
    replyTo.set(null);
    alsoTo.set(List.of());
    chosen.set(Urgency.NORMAL);
    newThread.set(false);
  }

  /** Adds to the draft without losing what is there. */
  public void append(String more) {
    text.set(joined(text.get(), more));
  }

  /**
   * Moves the text and files to the outbox. If they cannot be stored they return, and this fails.
   */
  CompletableFuture<?> send() {
    if (!canSend.get()) {
      return CompletableFuture.completedFuture(false);
    }
    Target target = target().orElseThrow();
    String written = text.get().strip();
    List<Outbox.Letter> letters = new ArrayList<>();
    Urgency priority = chosen.get();
    letters.add(new Outbox.Letter(target, written, priority, placing()));
    alsoTo
        .get()
        .forEach(
            group ->
                letters.add(new Outbox.Letter(group, written, priority, UnaryOperator.identity())));
    Position position = point.get();
    if (position != null) {
      letters.replaceAll(letter -> letter.with(new Payload.Location(position)));
    }
    text.set("");
    clearContext();
    return (attachments.isEmpty()
            ? session.outbox().send(letters, target)
            : attachments.send(letters))
        .whenComplete(
            (stored, failure) -> {
              if (failure != null) {
                session.drafts().set(target, joined(written, session.drafts().of(target)));
                target()
                    .filter(target::equals)
                    .ifPresent(
                        open -> {
                          chosen.set(priority);
                          point.set(position);
                        });
              }
            });
  }

  private UnaryOperator<Sds> placing() {
    StoredMessage original = replyTo.get();
    if (original != null) {
      return sds -> sds.replyingTo(original.sds());
    }
    UUID thread = newThread.get() ? UUID.randomUUID() : scope.getValue().thread();
    return sds -> thread == null ? sds : sds.inConversation(thread);
  }

  private void refresh() {
    Directory directory = session.state().directory();
    List<Target> targets = Stream.concat(target().stream(), alsoTo.get().stream()).toList();
    OptionalInt limit =
        attachments.isEmpty()
            ? targets.stream().flatMapToInt(target -> directory.maxBytes(target).stream()).min()
            : OptionalInt.of(Attachments.MAX_CAPTION_BYTES);
    boolean forced =
        session.state().ownEmergency().getValue() && priorities().contains(Urgency.EMERGENCY);
    urgency.set(forced ? Urgency.EMERGENCY : chosen.get());
    int bytes =
        Words.bytes(text.get().strip())
            + (point.get() == null ? 0 : new Payload.Location(point.get()).size());
    int excess = bytes - limit.orElse(Payload.MAX_BYTES);
    size.set(
        limit.isPresent()
            ? Words.of("composer.sizeOf", bytes, limit.getAsInt())
            : Words.of("composer.size", bytes));
    obstacle.set(
        targets.stream()
            .flatMap(target -> barred(target).or(() -> attachments.obstacle(target)).stream())
            .findFirst()
            .orElse(excess > 0 ? Words.of("composer.tooLong", excess) : ""));
    canSend.set(
        !targets.isEmpty() && (bytes > 0 || !attachments.isEmpty()) && obstacle.get().isEmpty());
    context.set(describeContext(directory));
  }

  private Optional<String> barred(Target target) {
    Directory directory = session.state().directory();
    String name = directory.nameOf(target.id());
    if (session.field().hasEnded(target.id()) && directory.isForeign(target)) {
      return Optional.of(Words.of("composer.ended", name));
    } else if (directory.isForeign(target)) {
      String whenUnknown =
          TemporaryGroup.isTemporary(target.id()) ? "composer.endedOrLeft" : "composer.notMember";
      return Optional.of(
          Words.of(
              session.field().temporary(target.id()).isPresent()
                  ? "composer.notTakingPart"
                  : whenUnknown,
              name));
    } else if (!directory.canAddress(target)) {
      return Optional.of(Words.of("offNetwork.noAddress", name));
    } else if (!directory.mayTransmit(target)) {
      boolean broadcast =
          directory.group(target.id()).filter(Profile.GroupView::broadcast).isPresent();
      return Optional.of(Words.of(broadcast ? "composer.broadcast" : "composer.listenOnly", name));
    } else if (point.get() != null && !attachments.isEmpty()) {
      return Optional.of(Words.of("composer.pointOrFile"));
    }
    // An emergency message affiliates its sender.
    return session.state().isOutOf(target) && urgency.get() != Urgency.EMERGENCY
        ? Optional.of(Words.of("composer.notAffiliated", name))
        : Optional.empty();
  }

  private String describeContext(Directory directory) {
    StringJoiner parts = new StringJoiner("  ·  ");
    if (chosen.get() != Urgency.NORMAL && chosen.get() == urgency.get()) {
      boolean group = target().filter(Target.ToGroup.class::isInstance).isPresent();
      parts.add(Words.of(group ? "priority.group" : "priority.direct", chosen.get()));
    }
    if (!alsoTo.get().isEmpty()) {
      parts.add(
          Words.of(
              "composer.alsoTo",
              alsoTo.get().stream()
                  .map(group -> directory.nameOf(group.id()))
                  .collect(Collectors.joining(", "))));
    }
    if (point.get() != null) {
      parts.add(Words.of("composer.point", PayloadText.of(new Payload.Location(point.get()))));
    }
    if (newThread.get()) {
      parts.add(Words.of("composer.newThread"));
    }
    StoredMessage original = replyTo.get();
    if (original != null) {
      parts.add(Words.of("composer.replying", Names.quote(session, original)));
    }
    return parts.toString();
  }

  private static String joined(String first, String second) {
    return first.isBlank() || second.isBlank()
        ? (first + second).strip()
        : first.stripTrailing() + ' ' + second;
  }
}
