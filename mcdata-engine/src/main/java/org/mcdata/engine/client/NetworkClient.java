package org.mcdata.engine.client;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mcdata.engine.client.access.Account;
import org.mcdata.engine.client.access.LinkKeeper;
import org.mcdata.engine.client.access.Servers;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.sds.DeliveryHistories;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Loop;

/** A client's life, from its first sign-in until it is closed. Its features do the work. */
final class NetworkClient implements McDataClient {
  /** Shared by all clients, so that a program can have thousands. */
  private static final List<Loop> LOOPS =
      List.of(Loop.named("mcdata-client-a"), Loop.named("mcdata-client-b"));

  private static final AtomicInteger NEXT_LOOP = new AtomicInteger();

  private static final long CLOSE_MILLIS = 1_800;

  private final Loop loop = LOOPS.get(Math.floorMod(NEXT_LOOP.getAndIncrement(), LOOPS.size()));
  private final CompletableFuture<Void> ready = new CompletableFuture<>();
  private final Callbacks callbacks;
  private final ClientFeatures features;
  private final Calls calls;
  private final LinkKeeper link;

  NetworkClient(ClientSettings settings, ClientListener listener) {
    Account account = accountOf(settings);
    callbacks = new Callbacks(listener);
    features = new ClientFeatures(settings, account, loop, callbacks, this::fail);
    calls = features.calls;
    link = features.link(account, this::linkChanged);
    linkChanged(new Link.Connecting());
    loop.execute(link::start);
  }

  @Override
  public CompletableFuture<Void> ready() {
    return callbacks.relay(ready);
  }

  @Override
  public Sds compose(Target to, List<Payload> payloads) {
    return features.sender.compose(to, payloads);
  }

  @Override
  public CompletableFuture<Outcome> send(Sds sds) {
    return features.sender.send(sds);
  }

  @Override
  public CompletableFuture<Attempt> sendOnce(Sds sds) {
    return features.sender.sendOnce(sds);
  }

  @Override
  public CompletableFuture<Outcome> markRead(ReceivedSds message) {
    return calls.onLoop(() -> features.reporter.read(message));
  }

  @Override
  public CompletableFuture<Set<McDataId>> affiliate(McDataId group) {
    return calls.onLoop(() -> features.affiliator.choose(group, true));
  }

  @Override
  public CompletableFuture<Set<McDataId>> leave(McDataId group) {
    return calls.onLoop(() -> features.affiliator.choose(group, false));
  }

  @Override
  public CompletableFuture<Optional<List<Recipient>>> recipientsOf(UUID messageId) {
    return calls.whileUp(session -> DeliveryHistories.fetch(session, messageId));
  }

  @Override
  public Emergencies emergencies() {
    return features.emergencies;
  }

  @Override
  public AlarmDesk alarms() {
    return features.alarms;
  }

  @Override
  public Operations operations() {
    return features.operations;
  }

  @Override
  public FileTransfers files() {
    return features.files;
  }

  @Override
  public Sessions sessions() {
    return features.sessions;
  }

  @Override
  public Communications communications() {
    return features.communications;
  }

  @Override
  public IpLinks ipLinks() {
    return features.ipLinks;
  }

  @Override
  public MessageStore store() {
    return features.store;
  }

  @Override
  public Positions positions() {
    return features.location;
  }

  @Override
  public Aliases aliases() {
    return features.aliases;
  }

  @Override
  public Groups groups() {
    return features.groups;
  }

  @Override
  public Administration administration() {
    return features.admin;
  }

  @Override
  public CompletableFuture<Profile> chooseProfile(String name) {
    return features.admin.chooseProfile(name);
  }

  @Override
  public OffNetworkClient offNetwork(OffNetworkSettings settings) {
    return features.alarms.open(settings, features.conversations, features.own);
  }

  @Override
  public CompletableFuture<Void> logOff() {
    return calls.onLoop(link::logOff);
  }

  @Override
  public void close() {
    CompletableFuture.supplyAsync(features.handover::close, loop)
        .thenCompose(answered -> answered)
        .thenComposeAsync(answered -> features.reporter.flush(), loop)
        .thenCompose(flushed -> link.leave().thenApply(left -> true))
        .completeOnTimeout(false, CLOSE_MILLIS, TimeUnit.MILLISECONDS)
        .whenCompleteAsync(
            (orderly, failure) -> {
              callbacks.silence();
              link.stop();
              end(new Problem("The client was closed before the server had answered."));
            },
            loop)
        .join();
  }

  /** A certificate that is refused on any connection ends the link, which could only half work. */
  private Account accountOf(ClientSettings settings) {
    // Its look at the other servers is not watched: a standby's certificate must not end the link.
    Servers servers = settings.servers();
    Consumer<Throwable> refused =
        cause -> loop.execute(() -> fail(LinkFailure.of(cause, servers.current())));
    return settings.withTrust(settings.trust().watchedBy(refused)).account(servers);
  }

  private void fail(LinkFailure cause) {
    link.fail(cause);
  }

  private void linkChanged(Link state) {
    callbacks.tell(listener -> listener.linkChanged(state));
    if (state instanceof Link.Up) {
      ready.complete(null);
    } else if (state instanceof Link.Down down) {
      ready.completeExceptionally(new Problem(down.detail()));
    } else if (state instanceof Link.Untrusted untrusted) {
      ready.completeExceptionally(new Problem(untrusted.detail()));
    } else if (state instanceof Link.Rejected rejected) {
      end(new Problem(rejected.detail()));
    }
  }

  private void end(Problem reason) {
    ready.completeExceptionally(reason);
    calls.end(reason);
  }
}
