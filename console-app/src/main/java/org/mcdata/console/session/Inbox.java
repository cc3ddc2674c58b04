package org.mcdata.console.session;

import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;

/** Keeps what the client hears before it answers the server, then lets the screen know. */
final class Inbox implements ClientListener {
  private final StoreWorker worker;
  private final LiveState state;
  private final Executor screen;
  private final InstantSource clock;
  private final CompletableFuture<McDataId> signedIn = new CompletableFuture<>();
  private final CompletableFuture<@Nullable Void> linkFailed = new CompletableFuture<>();

  Inbox(StoreWorker worker, LiveState state, Executor screen, InstantSource clock) {
    this.worker = worker;
    this.state = state;
    this.screen = screen;
    this.clock = clock;
  }

  /** Completes when the server first accepts the user, on whichever attempt that is. */
  CompletableFuture<McDataId> signedIn() {
    return signedIn;
  }

  /** Completes when an attempt first fails to reach the server. */
  CompletableFuture<@Nullable Void> linkFailed() {
    return linkFailed;
  }

  @Override
  public void linkChanged(Link link) {
    screen.execute(() -> state.setLink(link));
    if (link instanceof Link.Up up) {
      signedIn.complete(up.user());
    } else if (link instanceof Link.Down) {
      linkFailed.complete(null);
    }
  }

  @Override
  public void profileChanged(Profile profile) {
    screen.execute(() -> state.setProfile(profile));
    worker.write(store -> store.account().saveProfile(profile));
  }

  @Override
  public void affiliationsChanged(Set<McDataId> groups) {
    screen.execute(() -> state.setAffiliations(groups));
  }

  @Override
  public void presenceChanged(List<Presence> users, boolean complete) {
    screen.execute(() -> state.setPresence(users, complete));
  }

  @Override
  public void messageReceived(ReceivedSds message) {
    worker.writeHere(store -> store.messages().receive(message, clock.instant()));
    worker.changed(message.replyTarget());
  }

  @Override
  public void reportsReceived(List<Report> reports) {
    worker.writeHere(store -> store.receipts().add(reports));
    reports.forEach(report -> worker.changed(report.sender(), report.messageId()));
  }
}
