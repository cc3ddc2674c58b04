package org.mcdata.console.archive;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.NameForm;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoredObject;

/** The actions that file the selected objects and manage folders, with their sheets. */
final class Filer {
  private final Frame frame;
  private final Stores stores;
  private final Search search;
  private final Edits edits;

  Filer(Frame frame, Stores stores, Search search, Edits edits) {
    this.frame = frame;
    this.stores = stores;
    this.search = search;
    this.edits = edits;
  }

  List<Action> on(ObservableValue<List<StoredObject>> selected) {
    ObservableValue<Boolean> any =
        selected.flatMap(objects -> stores.isOwn().map(own -> own && !objects.isEmpty()));
    return Stream.of(
            Action.of("flagStored", "F3", () -> edits.flag(selected.getValue())),
            Action.of(
                "moveStored", "F4", () -> file("moveStored", selected.getValue(), edits::move)),
            Action.of(
                "copyStored", "F5", () -> file("copyStored", selected.getValue(), edits::copy)),
            Action.of("deleteStored", "F6", () -> delete(selected.getValue())))
        .map(action -> action.when(any))
        .toList();
  }

  List<Action> onFolders() {
    return List.of(
        Action.of("newFolder", "Shortcut+N", this::create).when(stores.isOwn()),
        Action.of("manageFolder", "Shortcut+M", () -> current().ifPresent(this::manage))
            .when(
                search
                    .query()
                    .flatMap(
                        query ->
                            stores.isOwn().map(own -> own && query.criteria().folder() != null))),
        Action.of(
                "goToFolder",
                "Shortcut+G",
                () ->
                    pickFolder(
                        "action.goToFolder",
                        folder -> true,
                        "folder.all",
                        folder -> open(folder.parent() == null ? null : folder.id())))
            .when(stores.folders().map(all -> !all.isEmpty())));
  }

  private interface Filing {
    void into(List<StoredObject> objects, String folder, String name);
  }

  private void file(String id, List<StoredObject> objects, Filing filing) {
    pickFolder(
        "action." + id,
        folder -> folder.parent() != null,
        "folder.root",
        folder -> filing.into(objects, folder.id(), Stores.nameOf(folder)));
  }

  /** Only what is all in Deleted already goes for good. */
  private void delete(List<StoredObject> objects) {
    if (objects.stream().allMatch(object -> object.folder().equals(Folder.DELETED))) {
      frame
          .sheets()
          .confirm(
              Words.of("erase.title"),
              Words.of("erase.question", Words.of("archive.count", objects.size())),
              "erase",
              () -> edits.erase(objects));
    } else {
      edits.move(objects, Folder.DELETED, Words.of("folder." + Folder.DELETED));
    }
  }

  private void create() {
    String parent =
        current().filter(folder -> !folder.isFixed()).map(Folder::id).orElse(Folder.ROOT);
    // One ID for the sheet, so that trying again cannot make two.
    UUID id = UUID.randomUUID();
    NameForm.ask(
        frame,
        "newFolder",
        "",
        Folder.MAX_NAME,
        name ->
            edits.folder(
                new StoreAction.CreateFolder(id, parent, name),
                Words.of("folder.made"),
                List.of()));
  }

  private void manage(Folder folder) {
    Choice copy =
        choice(
            "folder.copy", () -> pickParent("folder.copy", folder, parent -> copy(folder, parent)));
    frame
        .sheets()
        .pick(
            Words.line(stores.path(folder.id()), 60),
            folder.isFixed()
                ? List.of(copy)
                : List.of(
                    choice("folder.rename", () -> rename(folder)),
                    choice(
                        "folder.move",
                        () ->
                            pickParent(
                                "folder.move",
                                folder,
                                parent ->
                                    relocate(folder, parent.id(), folder.name(), "folder.moved"))),
                    copy,
                    choice("folder.delete", () -> erase(folder))));
  }

  private void rename(Folder folder) {
    NameForm.ask(
        frame,
        "renameFolder",
        folder.name(),
        Folder.MAX_NAME,
        name -> relocate(folder, requireNonNull(folder.parent()), name, "folder.renamed"));
  }

  private CompletableFuture<Optional<String>> copy(Folder folder, Folder parent) {
    String name = folder.isFixed() ? Stores.nameOf(folder) : folder.name();
    return edits.folder(
        new StoreAction.CopyFolder(folder.id(), UUID.randomUUID(), parent.id(), name),
        Words.of("folder.copied"),
        List.of());
  }

  private void erase(Folder folder) {
    Runnable erase =
        () ->
            report(
                edits.folder(
                    new StoreAction.DeleteFolder(folder.id()),
                    Words.of("folder.erased"),
                    List.of()));
    frame
        .sheets()
        .confirm(
            Words.of("erase.title"),
            Words.of("erase.folder", stores.path(folder.id())),
            "erase",
            erase);
  }

  private CompletableFuture<Optional<String>> relocate(
      Folder folder, String parent, String name, String sentence) {
    return edits.folder(
        new StoreAction.MoveFolder(folder.id(), parent, name),
        Words.of(sentence),
        List.of(
            new StoreAction.MoveFolder(
                folder.id(), requireNonNull(folder.parent()), folder.name())));
  }

  private void pickParent(
      String title, Folder folder, Function<Folder, CompletableFuture<Optional<String>>> use) {
    pickFolder(
        title,
        parent -> !stores.isWithin(parent, folder.id()),
        "folder.root",
        parent -> report(use.apply(parent)));
  }

  private void pickFolder(
      String title, Predicate<Folder> offered, String rootName, Consumer<Folder> use) {
    List<Choice> choices =
        stores.folders().get().stream()
            .filter(offered)
            .map(
                folder ->
                    new Choice(
                        Icon.FOLDER,
                        folder.parent() == null ? Words.of(rootName) : stores.path(folder.id()),
                        "",
                        () -> use.accept(folder)))
            .toList();
    frame.sheets().pick(Words.of(title), choices);
  }

  private void report(CompletableFuture<Optional<String>> change) {
    change.thenAccept(
        problem -> problem.ifPresent(why -> frame.tell(Words.of("edit.failed", why))));
  }

  private void open(@Nullable String folder) {
    search.change(criteria -> criteria.in(folder));
  }

  private Optional<Folder> current() {
    return stores.folder(search.query().get().criteria().folder());
  }

  private static Choice choice(String key, Runnable work) {
    return new Choice(Icon.ACTION, Words.of(key), "", work);
  }
}
