package org.mcdata.console.files;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Downloads;
import org.mcdata.console.session.Session;
import org.mcdata.console.session.Uploads;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Picker;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.store.console.StoredMessage;

/** Does what the user asks with a file. Nothing else opens one. */
public final class FileActions {
  private final Session session;
  private final Frame frame;
  private final Consumer<URI> opener;
  private final Thumbnails thumbnails = new Thumbnails();

  /** {@code opener} hands a file to the program that the desktop has for it. */
  public FileActions(Session session, Frame frame, Consumer<URI> opener) {
    this.session = session;
    this.frame = frame;
    this.opener = opener;
  }

  /** The actions on whichever message is selected, which may be none. */
  public List<Action> on(ObservableValue<StoredMessage> selected) {
    return Stream.of(Verb.values())
        .map(
            verb ->
                Action.of(verb.id, verb.key, () -> perform(verb, selected.getValue()))
                    .when(selected.map(verb::appliesTo).orElse(false)))
        .toList();
  }

  /** Draws the file of a message. Tell it of each change with {@link FileCard#show}. */
  public FileCard card(StoredMessage message) {
    return new FileCard(session, thumbnails, message, this::perform);
  }

  /** Lists the offers that wait for the user, after asking the server for any that it alone has. */
  public void listWaiting(Consumer<StoredMessage> goTo) {
    ObjectProperty<List<Choice>> choices = new SimpleObjectProperty<>(List.of());
    Picker picker =
        new Picker(
            Words.of("waitingFiles.prompt"),
            query -> Choice.matching(query, choices.get()),
            frame.sheets()::close);
    picker.setEmptyText(Words.of("history.opening"));
    Runnable load =
        () ->
            session.read(
                Downloads::waitingIn,
                waiting -> {
                  choices.set(waiting.stream().map(message -> choice(message, goTo)).toList());
                  picker.setEmptyText(
                      Words.of(waiting.isEmpty() ? "waitingFiles.none" : "picker.empty"));
                  picker.searchAgain();
                });
    frame.sheets().open(Words.of("waitingFiles.title"), picker);
    load.run();
    session
        .files()
        .downloads()
        .askServer(Instant.now())
        .whenCompleteAsync(
            (asked, failure) -> {
              if (failure == null) {
                load.run();
              } else {
                frame.tell(Words.of("waitingFiles.local"));
              }
            },
            Platform::runLater);
  }

  private Choice choice(StoredMessage message, Consumer<StoredMessage> goTo) {
    Payload.File offer = message.offered().offer();
    String sender = session.state().directory().nameOf(message.from());
    return new Choice(
        Icon.FILE,
        Words.of("quote", sender, FileWords.name(offer)),
        Words.of("pair", FileWords.size(offer), Words.briefTime(message.sds().sentAt())),
        offer.description(),
        () -> goTo.accept(message));
  }

  private void perform(Verb verb, StoredMessage message) {
    Downloads downloads = session.files().downloads();
    Uploads uploads = session.files().uploads();
    String name = FileWords.name(message.offered().offer());
    switch (verb) {
      case DOWNLOAD -> downloads.accept(message);
      case DEFER -> downloads.defer(message);
      case REJECT -> confirm(verb.id, name, () -> downloads.reject(message));
      case WITHDRAW -> confirm(verb.id, name, () -> uploads.withdraw(message));
      case CANCEL -> {
        if (message.isOutgoing()) {
          uploads.cancel(message);
        } else {
          downloads.cancel(message);
        }
      }
      case RETRY -> {
        if (message.isOutgoing()) {
          uploads
              .sendAgain(message)
              .whenComplete(
                  (stored, failure) ->
                      frame.tell(
                          failure == null
                              ? Words.of("told.sendingAgain", name)
                              : Words.explain(failure)));
        } else {
          downloads.accept(message);
        }
      }
      case OPEN ->
          onDisk(
              message,
              file -> {
                if (FileWords.mayRun(message.offered().offer())) {
                  confirm("openAnyway", name, () -> opener.accept(file.toUri()));
                } else {
                  opener.accept(file.toUri());
                }
              });
      case SAVE -> onDisk(message, file -> SaveAs.ask(frame, file));
    }
  }

  private void confirm(String id, String name, Runnable work) {
    frame
        .sheets()
        .confirm(Words.of("confirm." + id + ".title", name), Words.of("confirm." + id), id, work);
  }

  private void onDisk(StoredMessage message, Consumer<Path> work) {
    Path file = session.files().folder().of(message);
    Background.supply(() -> Files.isRegularFile(file))
        .thenAcceptAsync(
            there -> {
              if (there) {
                work.accept(file);
              } else {
                frame.tell(Words.of("file.deleted"));
                thumbnails.forget(file);
                if (!message.isOutgoing()) {
                  session.files().downloads().lost(message);
                }
              }
            },
            Platform::runLater);
  }
}
