package org.mcdata.console.session;

import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.client.AlarmDesk;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.Communications;
import org.mcdata.engine.client.IpLinks;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Operations;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.Conversation;
import org.mcdata.store.console.Conversation.Membership;
import org.mcdata.store.console.SavedSearch;

/**
 * One user at one server: it wires the features together and hands them to the views. Apart from
 * {@link #open} and {@link #close} no method blocks, and every result arrives on the screen's
 * thread.
 */
public final class Session implements AutoCloseable {
  /** Makes the client: {@link McDataClient#connect}, unless a test plays the server's part. */
  public interface Connector extends BiFunction<ClientSettings, ClientListener, McDataClient> {}

  private final ConsoleStore store;
  private final UUID clientId;
  private final Routes routes;
  private final LiveState state;
  private final StoreWorker worker;
  private final ChangeFeed feed;
  private final Admission admission;
  private final LiveAlarms alarms;
  private final LiveTraffic traffic;
  private final LiveField field;
  private final StoreLink storeLink;
  private final Suggestions suggestions;
  private final Drafts drafts;
  private final Outbox outbox;
  private final Filing files;
  private final OffNetworkMode offNetwork;

  private Session(
      ConsoleStore store, Login login, Connector connector, Executor screen, InstantSource clock) {
    this.store = store;
    List<Conversation> stored = store.conversations().all();
    EmergencyCopy.Kept kept = EmergencyCopy.Kept.in(store);
    clientId = store.account().clientId();
    routes = new Routes(screen);
    state = new LiveState(screen, store, stored, kept);
    worker = new StoreWorker(store, state, screen);
    feed = new ChangeFeed(worker, state);
    admission = new Admission(worker, state, store.account().user().orElse(null));
    alarms = new LiveAlarms(screen, kept);
    traffic = new LiveTraffic(state, screen);
    field = new LiveField(routes, state, screen);
    storeLink = new StoreLink(routes, screen);
    suggestions = new Suggestions(worker, store.account().suggestions());
    drafts = new Drafts(worker, feed, stored);
    outbox = new Outbox(routes, worker, feed, admission::self, clock);
    files = Filing.in(store.folder(), routes, worker, feed, outbox, clock);
    offNetwork = new OffNetworkMode(routes, worker, state, outbox, files.folder());
    GroupNames groupNames = new GroupNames(worker, state);
    new CatchUp(storeLink, worker, feed, state, groupNames, clock).follow();

    // Once the client runs, only the screen's thread may read the state.
    boolean hadProfile = state.directory().hasProfile();
    routes.connected(
        connector.apply(
            settings(login, kept, groups(stored, Membership.LEFT)),
            listener(kept, groupNames, clock)));
    if (!hadProfile) {
      groups(stored, Membership.JOINED).forEach(routes.server()::affiliate);
    }
    outbox.resume(store);
    files.uploads().resume(store);
    offNetwork.resume(store);
    worker.writeEventually(files.downloads()::resume);
    admission.begin(login, store.account().verifier());
  }

  /** Reads the store, which the session then owns, and starts to sign in. Blocks on the disk. */
  public static Session open(
      ConsoleStore store, Login login, Connector connector, Executor screen, InstantSource clock) {
    try {
      return new Session(store, login, connector, screen, clock);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /**
   * Completes once the history may be shown: the server has accepted the password, or it is the one
   * that the server last accepted here.
   */
  public CompletableFuture<Void> admitted() {
    return admission.admitted();
  }

  /** Known once {@link #admitted}. */
  public McDataId self() {
    return admission.self();
  }

  public UUID clientId() {
    return clientId;
  }

  public LiveState state() {
    return state;
  }

  public LiveAlarms alarms() {
    return alarms;
  }

  /** Makes a dispatcher's request about an emergency. It fails at once if the link is down. */
  public CompletableFuture<Outcome> ask(Function<AlarmDesk, CompletableFuture<Outcome>> request) {
    return routes.ask(client -> request.apply(client.alarms()));
  }

  public LiveField field() {
    return field;
  }

  public Suggestions suggestions() {
    return suggestions;
  }

  public LiveTraffic traffic() {
    return traffic;
  }

  /** Acts on what is in progress. It fails at once if the link is down. */
  public CompletableFuture<Outcome> control(
      Function<Communications, CompletableFuture<Outcome>> request) {
    return routes.ask(client -> request.apply(client.communications()));
  }

  /** Starts or re-prioritises an IP link. It fails at once if the link to the server is down. */
  public CompletableFuture<Outcome> manage(Function<IpLinks, CompletableFuture<Outcome>> request) {
    return routes.ask(client -> request.apply(client.ipLinks()));
  }

  /** Starts a data session, or joins the group's. It fails at once if the link is down. */
  public CompletableFuture<Outcome> openSession(Target with, Urgency urgency) {
    return routes.ask(client -> client.sessions().open(with, urgency, false));
  }

  public void leaveSession(Target with) {
    routes.server().sessions().leave(with);
  }

  /** Runs work on the screen's thread. */
  public Executor screen() {
    return worker.screen();
  }

  public StoreLink messageStore() {
    return storeLink;
  }

  /** Answers on the client's thread. */
  public Administration administration() {
    return routes.server().administration();
  }

  /** Answers on the client's thread. */
  public Operations operations() {
    return routes.server().operations();
  }

  /** For all of the user's devices. It fails at once if the link is down. */
  public CompletableFuture<Profile> chooseProfile(String name) {
    return routes.ask(client -> client.chooseProfile(name));
  }

  public Filing files() {
    return files;
  }

  public void leaveOwnEmergency() {
    routes.server().emergencies().leaveOwnEmergency();
  }

  public OffNetworkMode offNetwork() {
    return offNetwork;
  }

  public Outbox outbox() {
    return outbox;
  }

  public Drafts drafts() {
    return drafts;
  }

  /** Reads the store, after all the changes that the screen has asked for. */
  public <T> void read(Function<ConsoleStore, T> query, Consumer<T> onResult) {
    worker.read(query, onResult);
  }

  /** For a caller that must hear of a failure, which the user is told of in any case. */
  public <T> void read(Function<ConsoleStore, T> query, Consumer<T> onResult, Runnable onFailure) {
    worker.read(query, onResult, shown -> onFailure.run());
  }

  public CompletableFuture<?> saveTemplates(List<String> templates) {
    return worker.write(disk -> disk.account().saveTemplates(templates));
  }

  public CompletableFuture<?> saveSearches(List<SavedSearch> searches) {
    return worker.write(disk -> disk.account().saveSearches(searches));
  }

  /** Clears the unread count without telling any sender that their message was read. */
  public CompletableFuture<?> skipUnread(Target target) {
    return change(target, disk -> disk.messages().skipUnread(target));
  }

  /** Takes a conversation off the list, or puts it on. */
  public CompletableFuture<?> setClosed(Target target, boolean closed) {
    return change(target, disk -> disk.conversations().setClosed(target, closed));
  }

  /** Affiliates or leaves, now and at later starts. Gives whether the server agreed. */
  public CompletableFuture<Boolean> setAffiliated(Target.ToGroup group, boolean wanted) {
    return change(
            group,
            disk ->
                disk.conversations().choose(group, wanted ? Membership.JOINED : Membership.LEFT))
        .thenCompose(
            saved ->
                wanted ? routes.server().affiliate(group.id()) : routes.server().leave(group.id()))
        .thenApplyAsync(groups -> groups.contains(group.id()) == wanted, screen());
  }

  /** Saves the drafts. Affiliations stay, so the server holds group messages until the return. */
  @Override
  public void close() {
    drafts.save();
    files.transfers().close();
    routes.closeOffNetwork();
    routes.server().close();
    worker.close();
    store.close();
  }

  /** The screen's features come first, since an alarm must not wait for the disk. */
  private ClientListener listener(
      EmergencyCopy.Kept kept, GroupNames groupNames, InstantSource clock) {
    return Listeners.inTurn(
        state.listener(),
        alarms.listener(),
        traffic.listener(),
        groupNames,
        field.listener(),
        storeLink.listener(),
        admission,
        new Inbox(worker, feed, files.downloads(), traffic::remind, clock),
        new EmergencyCopy(worker, kept),
        suggestions.listener(),
        files.uploads().listener(admission.signedIn()));
  }

  private ClientSettings settings(Login login, EmergencyCopy.Kept kept, Set<McDataId> left) {
    McDataId known = store.account().user().orElse(null);
    ClientSettings given = login.settings();
    return (known == null ? given : given.withOffNetworkAlarms(known, kept.heard()))
        .withClientId(clientId)
        .withAlarms(kept.alarms())
        .withGroupStates(kept.states())
        .withOwnEmergency(kept.ownEmergency())
        .withGroups(group -> !left.contains(group));
  }

  private CompletableFuture<?> change(Target target, Consumer<ConsoleStore> change) {
    return worker.write(
        disk -> {
          change.accept(disk);
          feed.changed(target);
        });
  }

  private static Set<McDataId> groups(List<Conversation> stored, Membership membership) {
    return stored.stream()
        .filter(conversation -> conversation.membership() == membership)
        .map(conversation -> conversation.target().id())
        .collect(Collectors.toUnmodifiableSet());
  }
}
