package org.mcdata.console.archive;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.files.SaveAs;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.StoredObject;

/** Saves, keeps and forwards the file of the previewed object. */
final class StoredFiles {
  private final Session session;
  private final Frame frame;
  private final Jobs jobs;

  StoredFiles(Session session, Frame frame, Jobs jobs) {
    this.session = session;
    this.frame = frame;
    this.jobs = jobs;
  }

  List<Action> on(ObservableValue<StoredObject> object, Stores stores, Edits edits) {
    ObservableValue<Boolean> there = object.map(StoredFiles::isThere).orElse(false);
    return List.of(
        Action.of("saveStored", "Shortcut+S", () -> jobs.whenFree(() -> save(object.getValue())))
            .when(there),
        Action.of(
                "forwardStored",
                "Shortcut+R",
                () -> pickTarget(object.getValue().file().orElseThrow()))
            .when(there),
        Action.of("keepStored", "F7", () -> edits.keepFile(object.getValue()))
            .when(
                object
                    .map(shown -> stores.isOwn().getValue() && isThere(shown) && !isKept(shown))
                    .orElse(false)));
  }

  /** Its size, and for how long it can be had. */
  static String state(StoredObject object) {
    Payload.File file = object.file().orElseThrow();
    String state = Words.of(isThere(object) ? "stored.offered" : "stored.gone");
    if (isThere(object) && isKept(object)) {
      state = Words.of("stored.kept");
    } else if (isThere(object) && file.availableUntil() != null) {
      state = Words.of("stored.until", Words.time(file.availableUntil()));
    }
    return Words.of("pair", FileWords.size(file), state);
  }

  private static boolean isThere(StoredObject object) {
    return object.file().filter(file -> !file.url().isEmpty()).isPresent();
  }

  private static boolean isKept(StoredObject object) {
    return object.flags().contains(StoredObject.KEPT);
  }

  private void save(StoredObject object) {
    Payload.File file = object.file().orElseThrow();
    SaveAs.ask(
        frame,
        file.safeName(),
        target -> {
          Transfer transfer = session.messageStore().client().download(object, target);
          jobs.follow(
              transfer.outcome().thenApply(outcome -> saved(outcome, target)),
              () ->
                  new Jobs.Standing(
                      Words.of(
                          "stored.saving", FileWords.name(file), Words.size(transfer.bytesDone())),
                      file.bytes() > 0 ? transfer.bytesDone() / (double) file.bytes() : -1),
              transfer::cancel);
          return CompletableFuture.completedFuture(target);
        });
  }

  private static Jobs.Written saved(Outcome outcome, Path target) {
    if (!(outcome instanceof Outcome.Refused refused)) {
      return new Jobs.Written(target, Words.of("told.saved", target), false);
    }
    throw switch (refused.reason()) {
      case CANCELLED -> new CancellationException();
      case UNKNOWN_FILE -> new Problem(Words.of("stored.lost"));
      case WRONG_HASH, NOT_PERMITTED -> new Problem(Words.of("download", refused.reason()));
      default -> new Problem(Words.of("download.OTHER"));
    };
  }

  private void pickTarget(Payload.File file) {
    Directory directory = session.state().directory();
    List<Choice> choices =
        Stream.<Target>concat(
                directory.groups().stream()
                    .map(Profile.GroupView::id)
                    .sorted(directory.byName())
                    .map(Target.ToGroup::new),
                directory.users().stream()
                    .map(Profile.Contact::id)
                    .filter(id -> !id.equals(session.self()))
                    .sorted(directory.byName())
                    .map(Target.ToUser::new))
            .filter(to -> directory.mayTransmit(to) && directory.maxFileBytes(to) > 0)
            .map(
                to ->
                    new Choice(
                        to instanceof Target.ToGroup ? Icon.GROUP : Icon.USER,
                        directory.nameOf(to.id()),
                        "",
                        to.id().name(),
                        () -> forward(file, to)))
            .toList();
    frame.sheets().pick(Words.of("stored.forward", Words.line(FileWords.name(file), 60)), choices);
  }

  /** Whether it was a mandatory download was its first sender's choice. */
  private void forward(Payload.File file, Target to) {
    Payload.File offer =
        Payload.File.of(file.name(), file.type(), file.bytes())
            .describedAs(file.description())
            .measured(file.bytes(), file.hash())
            .at(file.url(), null);
    session
        .outbox()
        .forward(to, offer)
        .whenComplete(
            (outcome, failure) -> {
              if (failure != null) {
                frame.tell(Words.of("stored.notForwarded", Words.explain(failure)));
              } else if (outcome instanceof Outcome.Refused refused) {
                frame.tell(Words.of("stored.notForwarded", Words.of("refusal", refused.reason())));
              } else {
                frame.tell(
                    Words.of(
                        "stored.forwarded",
                        FileWords.name(file),
                        session.state().directory().nameOf(to.id())));
              }
            });
  }
}
