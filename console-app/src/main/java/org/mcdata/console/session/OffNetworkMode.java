package org.mcdata.console.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.StoredMessage;
import org.slf4j.LoggerFactory;

/**
 * Goes off-network and returns. The user decides both, since a link that comes and goes must not
 * cut them off from the crews around them. Results arrive on the screen's thread.
 */
public final class OffNetworkMode {
  /** How many of the user's earlier messages are taken up again after a restart. */
  private static final int RESUMED = 1_000;

  private static final int RESUMED_FILES = 50;

  private final Routes routes;
  private final StoreWorker worker;
  private final LiveState state;
  private final Outbox outbox;
  private final FileFolder folder;
  private final HistoryUpload upload;

  OffNetworkMode(
      Routes routes, StoreWorker worker, LiveState state, Outbox outbox, FileFolder folder) {
    this.routes = routes;
    this.worker = worker;
    this.state = state;
    this.outbox = outbox;
    this.folder = folder;
    upload = new HistoryUpload(routes, worker, state, folder);
  }

  /**
   * By the profile that the console last received, unless the server has since put the user out.
   */
  public boolean isAllowed() {
    return state.directory().hasProfile()
        && state.directory().may(Permission.OFF_NETWORK)
        && !(state.link().getValue() instanceof Link.Rejected);
  }

  /** Gives why it could not, or nothing. */
  public CompletableFuture<Optional<String>> enter(String networkInterface) {
    CompletableFuture<Optional<String>> done = new CompletableFuture<>();
    worker.read(
        store -> open(store, networkInterface),
        done::complete,
        failure -> done.complete(Optional.of(Words.explain(failure))));
    return done;
  }

  /** With {@code keep}, the history goes to the message store as soon as the link is up. */
  public CompletableFuture<?> leave(boolean keep) {
    return worker
        .write(
            store -> {
              routes.closeOffNetwork();
              worker.screen().execute(() -> state.setOffNetwork(""));
              store.account().saveOffNetworkInterface("");
            })
        // A step of its own, so that it comes after the outcomes of what was being sent.
        .thenCompose(closed -> worker.write(store -> conclude(store, keep)))
        .thenRun(upload::request);
  }

  /** How many messages the message store is owed, now that the user has returned. */
  public ReadOnlyIntegerProperty owed() {
    return upload.owed();
  }

  /**
   * Goes on as an earlier run left off. If its interface has gone, the console offers the mode
   * anew.
   */
  void resume(ConsoleStore store) {
    String chosen = store.account().offNetworkInterface();
    if (!chosen.isEmpty()) {
      open(store, chosen)
          .ifPresent(
              problem ->
                  LoggerFactory.getLogger(OffNetworkMode.class)
                      .info("Not off-network again: {}", problem));
    }
    if (routes.offNetwork().isEmpty()) {
      worker.writeEventually(later -> conclude(later, true));
    }
    worker.screen().execute(upload::follow);
  }

  /** A direct message that its recipient has not reported is the server's to carry. */
  private void conclude(ConsoleStore store, boolean upload) {
    store.offNetwork().lastSent(RESUMED).stream()
        .filter(OffNetworkMode::isUnreported)
        .sorted(Comparator.comparing(StoredMessage::seq))
        .forEach(message -> outbox.requeue(store, message));
    store.offNetwork().decide(upload);
  }

  private static boolean isUnreported(StoredMessage message) {
    return message.conversation() instanceof Target.ToUser
        && message.file() == null
        && message.tally().delivered() == 0;
  }

  private Optional<String> open(ConsoleStore store, String networkInterface) {
    if (routes.offNetwork().isPresent()) {
      return Optional.empty();
    }
    List<StoredMessage> sent = store.offNetwork().lastSent(RESUMED);
    Set<UUID> ids =
        sent.stream().map(message -> message.sds().messageId()).collect(Collectors.toSet());
    OffNetworkClient client;
    try {
      client =
          routes
              .server()
              .offNetwork(
                  new OffNetworkSettings(
                      networkInterface, store.account().profile().orElseThrow(), true, ids));
    } catch (Problem problem) {
      return Optional.of(Words.explain(problem));
    }
    routes.use(client);
    worker.screen().execute(() -> state.setOffNetwork(networkInterface));
    sent.stream()
        .filter(message -> message.file() != null && message.file().stage() == KeptFile.Stage.HERE)
        .limit(RESUMED_FILES)
        .forEach(message -> client.files().send(message.sds(), folder.of(message)));
    Stream.concat(sent.stream(), store.messages().at(StoredMessage.Progress.WAITING).stream())
        .filter(OffNetworkMode::isUnreported)
        .sorted(Comparator.comparing(StoredMessage::seq))
        .forEach(message -> outbox.alsoTransmit(client, message.sds()));
    outbox.resumeReports(store);
    worker.writeEventually(
        later ->
            later
                .account()
                .saveOffNetworkInterface(routes.offNetwork().isPresent() ? networkInterface : ""));
    return Optional.empty();
  }
}
