package org.mcdata.console.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Picker;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.StorageChoices;

/**
 * What goes into the user's own account: everything, nothing, or each group and contact by itself.
 */
final class StorageSheet {
  private final Session session;
  private final Frame frame;
  private final Picker picker;
  private List<Choice> choices = List.of();

  private StorageSheet(Session session, Frame frame) {
    this.session = session;
    this.frame = frame;
    picker =
        new Picker(Words.of("storage.prompt"), typed -> Choice.matching(typed, choices), () -> {});
  }

  static void open(Session session, Frame frame) {
    StorageSheet sheet = new StorageSheet(session, frame);
    sheet
        .picker
        .getChildren()
        .add(
            0,
            Nodes.paragraph(
                Words.of(sheet.mayChoose() ? "storage.help" : "storage.fixed"), "muted"));
    sheet.picker.setEmptyText(Words.of("ask.waiting"));
    frame.sheets().open(Words.of("action.storage"), sheet.picker);
    sheet.load();
  }

  private void load() {
    session
        .messageStore()
        .ask(MessageStore::choices)
        .whenComplete(
            (stored, failure) -> {
              choices = failure == null ? list(stored) : List.of();
              picker.setEmptyText(
                  failure == null ? Words.of("picker.empty") : Words.explain(failure));
              picker.searchAgain();
            });
  }

  private List<Choice> list(StorageChoices stored) {
    Directory directory = session.state().directory();
    List<Choice> all = new ArrayList<>();
    if (mayChoose()) {
      all.add(
          new Choice(
              Icon.ARCHIVE,
              Words.of("storage.all"),
              "",
              () -> change(store -> store.storeAll(true))));
      all.add(
          new Choice(
              Icon.CLOSE,
              Words.of("storage.none"),
              "",
              () -> change(store -> store.storeAll(false))));
    }
    directory.groups().stream()
        .sorted(Comparator.comparing(Profile.GroupView::id, directory.byName()))
        .forEach(
            group ->
                all.add(
                    one(
                        new Target.ToGroup(group.id()),
                        stored,
                        group.lossless() ? "storage.lossless" : "")));
    directory.users().stream()
        .map(Profile.Contact::id)
        .filter(id -> !id.equals(session.self()))
        .sorted(directory.byName())
        .forEach(
            id ->
                all.add(
                    one(
                        new Target.ToUser(id),
                        stored,
                        directory.may(Permission.STORE_DIRECT_MESSAGES)
                            ? ""
                            : "storage.forbidden")));
    return all;
  }

  /** {@code fixed} is the key of why it cannot be chosen, or empty. */
  private Choice one(Target with, StorageChoices stored, String fixed) {
    boolean now = stored.stores(with);
    return new Choice(
        with instanceof Target.ToGroup ? Icon.GROUP : Icon.USER,
        session.state().directory().nameOf(with.id()),
        Words.of(fixed.isEmpty() ? now ? "storage.stored" : "storage.notStored" : fixed),
        with.id().name(),
        () -> {
          if (fixed.isEmpty() && mayChoose()) {
            change(store -> store.store(with, !now));
          }
        });
  }

  private void change(Function<MessageStore, CompletableFuture<Outcome>> request) {
    session
        .messageStore()
        .ask(request)
        .whenComplete(
            (outcome, failure) -> {
              if (failure != null || outcome instanceof Outcome.Refused) {
                frame.tell(
                    Words.of(
                        "edit.failed",
                        failure == null ? Words.of("storage.refused") : Words.explain(failure)));
              }
              load();
            });
  }

  private boolean mayChoose() {
    return session.state().directory().may(Permission.CHOOSE_STORAGE);
  }
}
