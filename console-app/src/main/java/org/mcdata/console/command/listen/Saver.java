package org.mcdata.console.command.listen;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Refusals;
import org.mcdata.console.command.client.Transcript;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;

/** Downloads every offer into a folder. A file that fails is remarked on, and the rest go on. */
final class Saver {
  /** Streamed files do not wait for a turn, since their sender would wait too. */
  private static final int AT_ONCE = 8;

  /** Who is told of each file once it is whole. */
  interface Printer {
    /** Runs the printing, unless the listener has ended. */
    void printAndCount(Runnable printing);

    boolean hasEnded();
  }

  private final SaveFolder folder;
  private final Terminal terminal;
  private final Transcript transcript;
  private final Printer printer;
  private final FileTransfers files;
  private final Set<Path> taken = new HashSet<>();
  private final Deque<ReceivedSds> waiting = new ArrayDeque<>();
  private int running;
  private boolean serverMayHaveMore;

  Saver(
      SaveFolder folder,
      Terminal terminal,
      Transcript transcript,
      Printer printer,
      FileTransfers files) {
    this.folder = folder;
    this.terminal = terminal;
    this.transcript = transcript;
    this.printer = printer;
    this.files = files;
  }

  /** Takes up what earlier runs left, here and on the server. */
  synchronized void resume() {
    folder.leftOver().forEach(this::enqueue);
    askForDeferred();
    startNext();
  }

  /** The offer is on disk when this returns, or else deferred. False for a repeat. */
  synchronized boolean take(ReceivedSds offer) {
    if (printer.hasEnded() || taken.contains(folder.target(offer))) {
      return false;
    }
    try {
      folder.keep(offer);
      enqueue(offer);
      startNext();
    } catch (Problem problem) {
      taken.add(folder.target(offer));
      putOff(offer, Words.explain(problem));
    }
    return true;
  }

  private void enqueue(ReceivedSds offer) {
    if (!taken.add(folder.target(offer))) {
      return;
    }
    if (offer.sds().file().orElseThrow().url().isEmpty()) {
      start(offer);
    } else {
      waiting.add(offer);
    }
  }

  private void startNext() {
    while (running < AT_ONCE && !waiting.isEmpty() && !printer.hasEnded()) {
      start(waiting.remove());
    }
  }

  private void start(ReceivedSds offer) {
    if (Files.exists(folder.target(offer))) {
      print(offer);
    } else if (folder.hasRoomFor(offer)) {
      running++;
      files
          .download(offer, folder.target(offer))
          .outcome()
          .whenComplete((outcome, failure) -> ended(offer, outcome, failure));
    } else {
      putOff(offer, "There is no room for it on the disk.");
    }
  }

  private synchronized void ended(
      ReceivedSds offer, @Nullable Outcome outcome, @Nullable Throwable failure) {
    running--;
    if (printer.hasEnded()) {
      return;
    }
    if (failure != null) {
      putOff(offer, Words.explain(failure));
    } else if (outcome instanceof Outcome.Refused refused) {
      terminal.remark(
          describe(offer) + " was not saved because " + Refusals.ofDownload(refused) + ".");
      folder.forget(offer);
    } else {
      print(offer);
    }
    startNext();
    if (running == 0 && serverMayHaveMore) {
      askForDeferred();
    }
  }

  private void print(ReceivedSds offer) {
    if (!printer.hasEnded()) {
      printer.printAndCount(
          () -> {
            transcript.print(offer, folder.publish(offer));
            folder.forget(offer);
          });
    }
  }

  private void putOff(ReceivedSds offer, String cause) {
    terminal.remark(describe(offer) + " is left for the next run. " + cause);
    files.defer(offer);
  }

  private void askForDeferred() {
    serverMayHaveMore = false;
    files
        .deferred()
        .whenComplete(
            (offers, failure) -> {
              if (failure == null) {
                takeListed(offers);
              } else if (!printer.hasEnded()) {
                terminal.remark(
                    "Deferred files must wait for the server's reminder. "
                        + Words.explain(failure));
              }
            });
  }

  /** A list has a limited length, so one that brought anything new is asked for again later. */
  synchronized void takeListed(List<ReceivedSds> offers) {
    for (ReceivedSds offer : offers) {
      serverMayHaveMore |= take(offer);
    }
  }

  private static String describe(ReceivedSds offer) {
    return "The file "
        + offer.sds().file().orElseThrow().safeName()
        + " from "
        + offer.from().name();
  }
}
