package org.mcdata.console.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Accounts;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.Conversation;
import org.mcdata.store.console.StoredMessage;

/** What is known now, for views to observe. It is read and changed on the screen's thread only. */
public final class LiveState {
  private final ObjectProperty<Link> link = new SimpleObjectProperty<>(new Link.Connecting());
  private final ObjectProperty<Directory> directory;
  private final ObjectProperty<Set<McDataId>> affiliations = new SimpleObjectProperty<>(Set.of());
  private final IntegerProperty waiting = new SimpleIntegerProperty();
  private final IntegerProperty siteChanges = new SimpleIntegerProperty();
  private final IntegerProperty deviceChanges = new SimpleIntegerProperty();
  private final StringProperty storeProblem = new SimpleStringProperty("");
  private final Map<Target, Conversation> conversations = new LinkedHashMap<>();
  private final Map<McDataId, Presence> presence = new HashMap<>();
  private final List<Consumer<Changes>> changeListeners = new ArrayList<>();
  private final Burst situation;
  private final List<Consumer<Link>> linkListeners = new ArrayList<>();
  private final Executor screen;
  private final BooleanProperty ownEmergency = new SimpleBooleanProperty();
  private final StringProperty offNetwork = new SimpleStringProperty("");
  private final ObjectProperty<Reach> reach = new SimpleObjectProperty<>(Reach.NOBODY);
  private List<GroupState> groupStates;
  private boolean presenceKnown;

  /**
   * What the store now holds for all that changed in the last moment.
   *
   * @param messages those that came or whose state changed; one that the user has just sent shows
   *     only in its conversation
   * @param arrived whether any is news, which history and repeats are not
   */
  public record Changes(
      List<Conversation> conversations,
      List<StoredMessage> messages,
      int waiting,
      boolean arrived) {}

  /** Begins with what an earlier run left. Blocks on the disk. */
  LiveState(
      Executor screen, ConsoleStore store, List<Conversation> stored, EmergencyCopy.Kept kept) {
    this.screen = screen;
    situation = new Burst(screen);
    directory =
        new SimpleObjectProperty<>(
            new Directory(store.account().profile().orElse(null))
                .knowing(store.conversations().groupNames()));
    groupStates = kept.states();
    ownEmergency.set(kept.ownEmergency());
    apply(new Changes(stored, List.of(), store.messages().countWaiting(), false));
  }

  public ObservableValue<Link> link() {
    return link;
  }

  public boolean isUp() {
    return link.get() instanceof Link.Up;
  }

  /** The interface on which the console works off-network, or empty. */
  public ObservableValue<String> offNetwork() {
    return offNetwork;
  }

  public boolean isOffNetwork() {
    return !offNetwork.get().isEmpty();
  }

  public ObservableValue<Reach> reach() {
    return reach;
  }

  public Directory directory() {
    return directory.get();
  }

  /** How many messages are in the outbox. */
  public ReadOnlyIntegerProperty waiting() {
    return waiting;
  }

  /** Why the last write to the local store failed, or empty if it did not. */
  public ObservableValue<String> storeProblem() {
    return storeProblem;
  }

  /** Counts up when the site is changed, for a user who may configure it. */
  public ObservableValue<Number> siteChanges() {
    return siteChanges;
  }

  /** The same for its devices. */
  public ObservableValue<Number> deviceChanges() {
    return deviceChanges;
  }

  /** In the order in which they became known. */
  public Collection<Conversation> conversations() {
    return Collections.unmodifiableCollection(conversations.values());
  }

  public Conversation conversation(Target target) {
    return conversations.getOrDefault(target, Conversation.empty(target));
  }

  /** By the server's word while the link is up, and by the user's own choice while it is not. */
  public boolean isOutOf(Target target) {
    return target instanceof Target.ToGroup
        && !isOffNetwork()
        && (isUp()
            ? !affiliations.get().contains(target.id())
            : conversation(target).membership() == Conversation.Membership.LEFT);
  }

  /** The groups in an emergency or in imminent peril, as last heard of. */
  public List<GroupState> groupStates() {
    return groupStates;
  }

  public Optional<GroupState> stateOf(McDataId group) {
    return groupStates.stream().filter(state -> state.group().equals(group)).findFirst();
  }

  public Urgency urgencyOf(Target target) {
    return stateOf(target.id()).map(GroupState::urgency).orElse(Urgency.NORMAL);
  }

  /** Whether all that this user sends is marked as an emergency. */
  public ObservableValue<Boolean> ownEmergency() {
    return ownEmergency;
  }

  public boolean knowsPresence() {
    return presenceKnown && isUp();
  }

  /** Empty while presence is not known. */
  public Optional<Presence> presenceOf(McDataId user) {
    return knowsPresence()
        ? Optional.of(presence.getOrDefault(user, new Presence(user, false, Set.of())))
        : Optional.empty();
  }

  public void onChanges(Consumer<Changes> listener) {
    changeListeners.add(listener);
  }

  /**
   * Runs once after each burst of changes to the link, directory, affiliations, presence or
   * emergency states.
   */
  public void onSituation(Runnable listener) {
    situation.onEnd(listener);
  }

  /** Is told of every word from the client, repeats too, in the same turn as the link is set. */
  void onLink(Consumer<Link> listener) {
    linkListeners.add(listener);
  }

  ClientListener listener() {
    return new ClientListener() {
      @Override
      public void linkChanged(Link now) {
        screen.execute(() -> setLink(now));
      }

      @Override
      public void profileChanged(Profile profile) {
        screen.execute(() -> setProfile(profile));
      }

      @Override
      public void siteChanged() {
        screen.execute(() -> siteChanges.set(siteChanges.get() + 1));
      }

      @Override
      public void devicesChanged() {
        screen.execute(() -> deviceChanges.set(deviceChanges.get() + 1));
      }

      @Override
      public void affiliationsChanged(Set<McDataId> groups) {
        screen.execute(() -> setAffiliations(groups));
      }

      @Override
      public void presenceChanged(List<Presence> users, boolean complete) {
        screen.execute(() -> setPresence(users, complete));
      }

      @Override
      public void reachChanged(Reach now) {
        screen.execute(() -> setReach(now));
      }

      @Override
      public void groupStatesChanged(List<GroupState> states) {
        screen.execute(() -> setGroupStates(states));
      }

      @Override
      public void ownEmergencyChanged(boolean inEmergency) {
        screen.execute(() -> setOwnEmergency(inEmergency));
      }
    };
  }

  void apply(Changes changes) {
    changes.conversations().forEach(changed -> conversations.put(changed.target(), changed));
    waiting.set(changes.waiting());
    changeListeners.forEach(listener -> listener.accept(changes));
  }

  private void setLink(Link now) {
    presenceKnown &= now instanceof Link.Up || now instanceof Link.Connecting;
    link.set(now);
    linkListeners.forEach(listener -> listener.accept(now));
    situation.changed();
  }

  void setOffNetwork(String networkInterface) {
    offNetwork.set(networkInterface);
    directory.set(directory.get().offNetwork(isOffNetwork()));
    situation.changed();
  }

  private void setReach(Reach now) {
    Set<McDataId> before = reach.get().users();
    reach.set(now);
    if (!before.equals(now.users())) {
      situation.changed();
    }
  }

  private void setProfile(Profile profile) {
    directory.set(directory.get().succeededBy(profile));
    situation.changed();
  }

  public void addLabels(List<Accounts.Labels> labels) {
    directory.set(directory.get().labelling(labels));
  }

  void addNames(Map<McDataId, String> names) {
    directory.set(directory.get().knowing(names));
    situation.changed();
  }

  private void setAffiliations(Set<McDataId> groups) {
    affiliations.set(groups);
    situation.changed();
  }

  private void setPresence(List<Presence> users, boolean complete) {
    if (complete) {
      presence.clear();
      presenceKnown = true;
    }
    users.forEach(user -> presence.put(user.user(), user));
    situation.changed();
  }

  private void setGroupStates(List<GroupState> states) {
    groupStates = List.copyOf(states);
    situation.changed();
  }

  private void setOwnEmergency(boolean set) {
    ownEmergency.set(set);
    situation.changed();
  }

  void setStoreProblem(String sentence) {
    storeProblem.set(sentence);
  }
}
