package org.mcdata.console.session;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Background;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.client.AlarmDesk;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.Communications;
import org.mcdata.engine.client.IpLinks;
import org.mcdata.engine.client.Link;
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
 * One user at one server. Apart from {@link #open} and {@link #close} no method blocks, and every
 * result arrives on the screen's thread.
 */
public final class Session implements AutoCloseable {
  /** Makes the client: {@link McDataClient#connect}, unless a test plays the server's part. */
  public interface Connector extends BiFunction<ClientSettings, ClientListener, McDataClient> {}

  private static final Duration SERVER_FIRST = Duration.ofMillis(1500);

  private final ConsoleStore store;
  private final Executor screen;
  private final LiveState state;
  private final LiveAlarms alarms;
  private final StoreWorker worker;
  private final McDataClient client;
  private final Routes routes = new Routes();
  private final OffNetworkMode offNetwork;
  private final Outbox outbox;
  private final LiveTraffic traffic;
  private final Filing files;
  private final Drafts drafts;
  private final StoreLink storeLink;
  private final LiveField field;
  private final Suggestions suggestions;
  private final UUID clientId;
  private final CompletableFuture<Void> admitted = new CompletableFuture<>();
  private volatile @Nullable McDataId self;

  private Session(
      ConsoleStore store, Login login, Connector connector, Executor screen, InstantSource clock) {
    this.store = store;
    this.screen = screen;
    List<Conversation> stored = store.conversations().all();
    Directory directory =
        new Directory(store.account().profile().orElse(null))
            .knowing(store.conversations().groupNames());

    self = store.account().user().orElse(null);
    clientId = store.account().clientId();
    state =
        new LiveState(
            screen,
            directory,
            new LiveState.Changes(stored, List.of(), store.messages().countWaiting(), false));
    worker = new StoreWorker(store, state, screen);
    drafts = new Drafts(worker, stored);
    EmergencyCopy.Kept kept = EmergencyCopy.Kept.in(store);
    alarms = new LiveAlarms(screen, kept);
    state.restore(kept);
    traffic = new LiveTraffic(screen);
    FileFolder folder = new FileFolder(store.folder());
    folder.forgetPasted();
    Transfers transfers = new Transfers();
    Downloads downloads = new Downloads(routes, worker, transfers, folder);
    storeLink = new StoreLink(() -> routes.server().store(), worker, state, clock);
    field = new LiveField(routes::server, state, screen);
    suggestions = new Suggestions(worker, store.account().suggestions());
    EmergencyCopy copy = new EmergencyCopy(worker, kept);
    Inbox inbox =
        new Inbox(
            worker, state, alarms, traffic, downloads, copy, storeLink, field, suggestions, clock);
    client = connector.apply(settings(login, kept, groups(stored, Membership.LEFT)), inbox);
    routes.connected(client);
    outbox = new Outbox(routes, worker, this::self, clock);
    files =
        new Filing(
            folder,
            transfers,
            new Uploads(routes, worker, outbox, transfers, folder, clock),
            downloads);
    if (!directory.hasProfile()) {
      groups(stored, Membership.JOINED).forEach(client::affiliate);
    }
    outbox.resume(store);
    files.uploads().resume(store);
    offNetwork = new OffNetworkMode(routes, worker, state, outbox, folder);
    offNetwork.resume(store);
    worker.writeEventually(downloads::resume);
    admit(login, store.account().verifier(), inbox);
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
    return admitted;
  }

  /** Known once {@link #admitted}. */
  public McDataId self() {
    return requireNonNull(self, "nobody has signed in");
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
    return request.apply(client.alarms()).whenCompleteAsync((outcome, failure) -> {}, screen);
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
    return request
        .apply(client.communications())
        .whenCompleteAsync((outcome, failure) -> {}, screen);
  }

  /** Starts or re-prioritises an IP link. It fails at once if the link to the server is down. */
  public CompletableFuture<Outcome> manage(Function<IpLinks, CompletableFuture<Outcome>> request) {
    return request.apply(client.ipLinks()).whenCompleteAsync((outcome, failure) -> {}, screen);
  }

  /** Starts a data session, or joins the group's. It fails at once if the link is down. */
  public CompletableFuture<Outcome> openSession(Target with, Urgency urgency) {
    return client
        .sessions()
        .open(with, urgency, false)
        .whenCompleteAsync((outcome, failure) -> {}, screen);
  }

  public void leaveSession(Target with) {
    client.sessions().leave(with);
  }

  /** Runs work on the screen's thread. */
  public Executor screen() {
    return screen;
  }

  public StoreLink messageStore() {
    return storeLink;
  }

  /** Answers on the client's thread. */
  public Administration administration() {
    return client.administration();
  }

  /** Answers on the client's thread. */
  public Operations operations() {
    return client.operations();
  }

  /** For all of the user's devices. It fails at once if the link is down. */
  public CompletableFuture<Profile> chooseProfile(String name) {
    return client.chooseProfile(name).whenCompleteAsync((profile, failure) -> {}, screen);
  }

  public Filing files() {
    return files;
  }

  public void leaveOwnEmergency() {
    client.emergencies().leaveOwnEmergency();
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
        .thenCompose(saved -> wanted ? client.affiliate(group.id()) : client.leave(group.id()))
        .thenApplyAsync(groups -> groups.contains(group.id()) == wanted, screen);
  }

  /** Saves the drafts. Affiliations stay, so the server holds group messages until the return. */
  @Override
  public void close() {
    drafts.save();
    files.transfers().close();
    routes.closeOffNetwork();
    client.close();
    worker.close();
    store.close();
  }

  private ClientSettings settings(Login login, EmergencyCopy.Kept kept, Set<McDataId> left) {
    McDataId known = self;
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
          worker.changed(target);
        });
  }

  /** Through a provider there is no password to recognise or to remember. */
  private void admit(Login login, Optional<String> verifier, Inbox inbox) {
    String password = login.password();
    // The slow hash waits, so as not to compete with a start at which the server answers.
    CompletableFuture<Boolean> familiar =
        verifier
            .filter(known -> login.provider() == null)
            .map(
                known ->
                    inbox
                        .linkFailed()
                        .completeOnTimeout(null, SERVER_FIRST.toMillis(), TimeUnit.MILLISECONDS)
                        .thenApplyAsync(
                            unused -> PasswordVerifier.matches(known, password),
                            Background.THREADS))
            .orElse(CompletableFuture.completedFuture(false));
    familiar.thenAcceptAsync(
        matches -> {
          if (matches && !(state.link().getValue() instanceof Link.Rejected)) {
            admitted.complete(null);
          }
        },
        screen);
    inbox
        .signedIn()
        .thenAccept(
            user -> {
              self = user;
              screen.execute(() -> admitted.complete(null));
              familiar.thenAcceptAsync(
                  matches -> {
                    if (login.provider() != null) {
                      worker.writeEventually(disk -> disk.account().saveUser(user));
                    } else if (!matches) {
                      remember(user, PasswordVerifier.of(password));
                    }
                  },
                  Background.THREADS);
            });
  }

  private void remember(McDataId user, String verifier) {
    worker.writeEventually(
        disk -> {
          disk.account().saveUser(user);
          disk.account().saveVerifier(verifier);
        });
  }

  private static Set<McDataId> groups(List<Conversation> stored, Membership membership) {
    return stored.stream()
        .filter(conversation -> conversation.membership() == membership)
        .map(conversation -> conversation.target().id())
        .collect(Collectors.toUnmodifiableSet());
  }
}
