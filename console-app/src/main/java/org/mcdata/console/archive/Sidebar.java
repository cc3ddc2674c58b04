package org.mcdata.console.archive;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.NameForm;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.store.console.SavedSearch;

/** Which account is open, its folders, and the saved searches. */
final class Sidebar extends VBox {
  private final Frame frame;
  private final Stores stores;
  private final Search search;
  private final SavedSearches saved;
  private final TreeView<Folder> tree = Nodes.named("folders", new TreeView<>());
  private final Map<String, TreeItem<Folder>> items = new HashMap<>();
  private final List<Action> actions = new ArrayList<>();
  private boolean following;

  Sidebar(Frame frame, Stores stores, Search search, SavedSearches saved, List<Action> onFolders) {
    this.frame = frame;
    this.stores = stores;
    this.search = search;
    this.saved = saved;
    Action choose =
        Action.of("chooseStore", "Shortcut+B", this::pickSource).when(stores.source().isNotNull());
    Action save =
        Action.of("saveSearch", "Shortcut+D", this::save).when(stores.source().isNotNull());
    actions.addAll(
        List.of(
            choose,
            save,
            Action.of("savedSearches", "Shortcut+P", this::pickSaved)
                .when(stores.source().isNotNull())));
    actions.addAll(onFolders);
    Button account = Nodes.wide(Nodes.styled(choose.button(), "search"));
    account.setMnemonicParsing(false);
    account
        .textProperty()
        .bind(stores.source().map(Source::title).orElse(Words.of("button.chooseStore")));
    Scripts.fitFont(account, account.textProperty());
    Label note =
        Nodes.showing(
            stores
                .source()
                .map(source -> source.isOwn() ? "" : Words.of("archive.note", source.kind()))
                .orElse(""),
            Nodes.paragraph("", "muted", "detail"));
    note.setId("storeNote");
    buildTree();
    VBox folders =
        Nodes.tall(
            new VBox(
                Nodes.label(Words.of("folder.heading"), "heading"),
                Nodes.tall(tree),
                Nodes.shownWhen(stores.isOwn(), tools(onFolders.get(0), onFolders.get(1)))));
    getStyleClass().addAll("side-panel", "archive-side");
    getChildren()
        .addAll(
            Nodes.column("panel-head", account, note),
            Nodes.shownWhen(stores.folders().map(all -> !all.isEmpty()), folders),
            Nodes.label(Words.of("saved.heading"), "heading"),
            Nodes.tall(savedList()),
            tools(save));
  }

  List<Action> actions() {
    return actions;
  }

  private void buildTree() {
    tree.setPrefHeight(0);
    tree.setCellFactory(
        view -> {
          TreeCell<Folder> cell = new TreeCell<>();
          cell.textProperty()
              .bind(
                  cell.itemProperty()
                      .map(
                          folder ->
                              folder.parent() == null
                                  ? Words.of("folder.all")
                                  : Stores.nameOf(folder))
                      .orElse(""));
          Scripts.fitFont(cell, cell.textProperty());
          cell.setPrefWidth(0);
          return cell;
        });
    tree.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            item -> {
              if (item != null && !following) {
                search.change(
                    criteria ->
                        criteria.in(
                            item.getValue().parent() == null ? null : item.getValue().id()));
              }
            });
    stores.folders().subscribe(this::showFolders);
    search.query().subscribe(this::follow);
  }

  private void showFolders(List<Folder> folders) {
    Map<String, TreeItem<Folder>> before = Map.copyOf(items);
    items.clear();
    for (Folder folder : folders) {
      TreeItem<Folder> item = new TreeItem<>(folder);
      TreeItem<Folder> old = before.get(folder.id());
      item.setExpanded(old == null || old.isExpanded());
      items.put(folder.id(), item);
    }
    folders.stream()
        .sorted(
            Comparator.comparing((Folder folder) -> !folder.id().equals(Folder.INBOX))
                .thenComparing(folder -> folder.id().equals(Folder.DELETED))
                .thenComparing(folder -> Words.sortKey(folder.name())))
        .forEach(
            folder ->
                Optional.ofNullable(folder.parent())
                    .map(items::get)
                    .ifPresent(parent -> parent.getChildren().add(items.get(folder.id()))));
    following = true;
    tree.setRoot(items.get(Folder.ROOT));
    follow();
    String open = search.query().get().criteria().folder();
    if (open != null && !folders.isEmpty() && !items.containsKey(open)) {
      frame.tell(Words.of("folder.gone"));
      search.change(criteria -> criteria.in(null));
    }
  }

  private void follow() {
    following = true;
    tree.getSelectionModel()
        .select(
            items.get(requireNonNullElse(search.query().get().criteria().folder(), Folder.ROOT)));
    following = false;
  }

  private Node savedList() {
    ListView<SavedSearch> list =
        Lists.of(
            "savedSearches",
            saved.all(),
            one ->
                Nodes.row("choice", Icon.SEARCH.node(), Nodes.label(Scripts.legible(one.name()))),
            SavedSearch::name);
    list.setPlaceholder(Nodes.paragraph(Words.of("saved.none"), "muted", "detail", "placeholder"));
    list.setPrefHeight(0);
    ObservableValue<SavedSearch> chosen = list.getSelectionModel().selectedItemProperty();
    ObservableValue<Boolean> any = chosen.map(one -> true).orElse(false);
    list.setOnMouseClicked(click -> Optional.ofNullable(chosen.getValue()).ifPresent(this::run));
    return Nodes.withKeys(
        list,
        Action.of("savedSearches", "Enter", () -> run(chosen.getValue())).when(any),
        Action.of("savedSearches", "Delete", () -> remove(chosen.getValue())).when(any));
  }

  private void pickSource() {
    List<Choice> choices =
        stores.all().stream()
            .map(
                source ->
                    new Choice(
                        source.kind() == Source.Kind.OTHER ? Icon.USER : Icon.ARCHIVE,
                        source.title(),
                        Words.of("archive.about", source.kind()),
                        source.id().name(),
                        () -> stores.open(source)))
            .toList();
    frame.sheets().pick(Words.of("action.chooseStore"), choices);
  }

  private void pickSaved() {
    List<Choice> choices = new ArrayList<>();
    saved
        .all()
        .forEach(
            one ->
                choices.add(
                    new Choice(
                        Icon.SEARCH,
                        one.name(),
                        stores.find(one.account()).map(Source::title).orElse(""),
                        () -> run(one))));
    saved
        .all()
        .forEach(
            one ->
                choices.add(
                    new Choice(
                        Icon.CLOSE, Words.of("saved.remove", one.name()), "", () -> remove(one))));
    frame.sheets().pick(Words.of("action.savedSearches"), choices);
  }

  private void run(SavedSearch one) {
    stores
        .find(one.account())
        .ifPresentOrElse(
            source -> {
              stores.open(source);
              search.ask(new Query(one.criteria(), one.last()));
            },
            () -> frame.tell(Words.of("saved.forbidden")));
  }

  private void save() {
    Source source = stores.source().get();
    Query query = search.query().get();
    NameForm.ask(
        frame,
        "saveSearch",
        Words.line(query.criteria().text(), SavedSearches.MAX_NAME),
        SavedSearches.MAX_NAME,
        name -> saved.save(name, source, query));
  }

  private void remove(SavedSearch one) {
    saved
        .remove(one)
        .thenAccept(
            problem ->
                frame.tell(problem.orElse(Words.of("saved.removed", Scripts.legible(one.name())))));
  }

  private static Node tools(Action... actions) {
    VBox tools = Nodes.column("side-tools");
    for (Action action : actions) {
      tools.getChildren().add(Nodes.unfocused(Nodes.styled(action.button(), "flat")));
    }
    return tools;
  }
}
