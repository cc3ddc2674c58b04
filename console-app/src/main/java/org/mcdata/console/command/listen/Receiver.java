package org.mcdata.console.command.listen;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Directory;
import org.mcdata.console.command.client.Transcript;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;

/** Takes from the server only what it has printed. The rest is declined, so the server keeps it. */
final class Receiver implements ClientListener, Saver.Printer {
  private final Terminal terminal;
  private final Transcript transcript;
  private final Directory directory;
  private final long wanted;
  private final AtomicLong printed = new AtomicLong();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** The first offer can come before the client has been handed over. */
  private final CompletableFuture<Offers> offers = new CompletableFuture<>();

  private volatile Reach reach = Reach.NOBODY;

  private record Offers(FileTransfers files, Optional<Saver> saver) {}

  Receiver(Terminal terminal, Transcript transcript, Directory directory, long wanted) {
    this.terminal = terminal;
    this.transcript = transcript;
    this.directory = directory;
    this.wanted = wanted;
  }

  /** Call it as soon as there is a client. With no folder, offers are printed and deferred. */
  void handleFiles(FileTransfers files, @Nullable SaveFolder folder) {
    offers.complete(
        new Offers(
            files,
            Optional.ofNullable(folder)
                .map(into -> new Saver(into, terminal, transcript, this, files))));
  }

  /** Call it once the link is up. */
  void resumeFiles() {
    offers.join().saver().ifPresent(Saver::resume);
  }

  /**
   * Completes at the last message, file or alert wanted or on {@link #stop}, and fails if it cannot
   * go on.
   */
  CompletableFuture<Void> ended() {
    return ended;
  }

  void stop() {
    ended.complete(null);
  }

  long printed() {
    return printed.get();
  }

  boolean isSatisfied() {
    return printed.get() == wanted;
  }

  /** Off-network. */
  String dropped() {
    return Stream.of(Reach.Drop.values())
        .map(why -> reach.count(why) + " " + why.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", ", "Datagrams dropped: ", "."));
  }

  @Override
  public void reachChanged(Reach now) {
    reach = now;
  }

  @Override
  public void profileChanged(Profile profile) {
    directory.profileChanged(profile);
    transcript.nameFrom(profile);
  }

  @Override
  public void linkChanged(Link link) {
    Link before = directory.link();
    directory.linkChanged(link);
    if (link instanceof Link.Rejected rejected) {
      ended.completeExceptionally(new Problem(rejected.detail()));
    } else if (link instanceof Link.Down down && before instanceof Link.Up && !ended.isDone()) {
      terminal.remark("The link is down, and is being tried again. " + down.detail());
    } else if (link instanceof Link.Untrusted untrusted
        && !link.equals(before)
        && !directory.signedIn().isCompletedExceptionally()) {
      terminal.remark("Nothing is arriving. " + untrusted.detail());
    } else if (link instanceof Link.Up
        && (before instanceof Link.Down || before instanceof Link.Untrusted)) {
      terminal.remark("The link is up again.");
    }
  }

  @Override
  public void messageReceived(ReceivedSds message) {
    if (message.sds().file().isEmpty()) {
      printAndCount(() -> transcript.print(message));
      return;
    }
    Offers desk = offers.join();
    if (desk.saver().isEmpty()) {
      printAndCount(
          () -> {
            transcript.print(message);
            desk.files().defer(message);
          });
    } else if (!desk.saver().get().take(message)) {
      requireRunning();
    }
  }

  @Override
  public void filesWaiting(List<ReceivedSds> waiting) {
    offers.join().saver().ifPresent(saver -> saver.takeListed(waiting));
  }

  @Override
  public boolean hasEnded() {
    return ended.isDone();
  }

  @Override
  public void alertReceived(Alert alert) {
    printAndCount(() -> transcript.print(alert));
  }

  @Override
  public void reportsReceived(List<Report> reports) {
    print(() -> reports.forEach(transcript::print));
  }

  @Override
  public synchronized void printAndCount(Runnable printing) {
    print(printing);
    if (printed.incrementAndGet() == wanted) {
      stop();
    }
  }

  private void requireRunning() {
    if (ended.isDone()) {
      throw new Problem("This listener has ended: the server keeps the rest for the next.");
    }
  }

  private void print(Runnable printing) {
    requireRunning();
    try {
      printing.run();
    } catch (RuntimeException e) {
      ended.completeExceptionally(e);
      throw e;
    }
  }
}
