package org.mcdata.console.archive;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.StoredObject;

/** The accounts and folders on the left, the search in the middle, and the preview on the right. */
final class SearchView extends HBox {

  private final Stores stores;
  private final Search search;
  private final Preview preview;
  private final ResultTable table;
  private final FilterBar bar;
  private final List<Action> actions = new ArrayList<>();

  SearchView(
      Session session,
      Frame frame,
      Stores stores,
      Jobs jobs,
      InstantSource clock,
      Action timeline) {
    this.stores = stores;
    Executor afterPause =
        CompletableFuture.delayedExecutor(150, TimeUnit.MILLISECONDS, session.screen());
    search = new Search(session.messageStore(), stores.source(), clock, afterPause);
    preview = new Preview(session.messageStore(), stores.source(), afterPause);
    table = new ResultTable(search, stores);
    table
        .selected()
        .subscribe(
            objects -> preview.show(objects.isEmpty() ? null : objects.get(objects.size() - 1)));
    Edits edits =
        new Edits(
            session.messageStore(),
            frame::tell,
            () -> {
              stores.loadFolders();
              search.reload();
            });
    Filer filer = new Filer(frame, stores, search, edits);
    Exports exports = new Exports(session, frame, jobs, clock);
    Action export =
        Action.of("exportSearch", "Shortcut+E", () -> export(exports))
            .when(search.page().map(page -> !page.objects().isEmpty()).orElse(false));
    bar =
        new FilterBar(
            session,
            frame.sheets(),
            search,
            clock,
            Nodes.unfocused(timeline.button()),
            Nodes.unfocused(export.button()));
    bar.onLeave(table::enter);
    bar.takeTypingFrom(table);
    table.fit(bar.font());
    Sidebar sidebar =
        new Sidebar(frame, stores, search, new SavedSearches(session), filer.onFolders());
    List<Action> onObjects = new ArrayList<>(filer.on(table.selected()));
    Action delete = onObjects.get(onObjects.size() - 1);
    onObjects.add(
        Action.of("wholeConversation", "Shortcut+O", this::showConversation)
            .when(preview.object().isNotNull()));
    List<Action> onFile = new StoredFiles(session, frame, jobs).on(preview.object(), stores, edits);
    PreviewPane pane = new PreviewPane(preview, search, stores, onObjects, onFile);
    Nodes.withKeys(
        table,
        Action.of(delete.id(), "Delete", delete.work()).when(delete.enabled()),
        Action.of("wholeConversation", "Enter", pane::enter).when(preview.object().isNotNull()));
    table.setPlaceholder(placeholder());
    VBox middle = Nodes.wide(new VBox(bar, Nodes.tall(table), footer(edits)));
    middle.setPrefWidth(0);
    table.setPrefHeight(0);
    pane.prefWidthProperty().bind(widthProperty().multiply(0.3));
    pane.minWidthProperty().bind(pane.prefWidthProperty());
    setMinSize(0, 0);
    getChildren().addAll(sidebar, middle, pane);
    Stream.of(
            bar.actions(),
            sidebar.actions(),
            onObjects,
            onFile,
            List.of(export, timeline, Action.of("backToSearch", "Esc", this::back)))
        .forEach(actions::addAll);
  }

  List<Action> actions() {
    return actions;
  }

  /** Null unless something is selected. */
  @Nullable StoredObject previewed() {
    return preview.object().get();
  }

  /** Empty unless something is selected. */
  ObservableValue<String> previewedText() {
    return preview.object().map(object -> object.content().text()).orElse("");
  }

  void enter() {
    if (table.selected().get().isEmpty()) {
      bar.focus();
    } else {
      table.requestFocus();
    }
  }

  /** The open account may have changed. */
  void check() {
    stores.loadFolders();
    search.check(table::isHeld);
    preview.check();
  }

  private Node footer(Edits edits) {
    Action newer =
        Action.of("newerPage", "Alt+Left", search::newer)
            .when(search.page().map(page -> search.offset() > 0).orElse(false));
    Action older =
        Action.of("olderPage", "Alt+Right", search::older)
            .when(search.page().map(Page::hasMore).orElse(false));
    Action latest =
        Action.of("showNew", "Shortcut+L", this::showLatest).when(stores.source().isNotNull());
    Action undo = Action.of("undoStored", "Shortcut+Z", edits::undo).when(edits.canUndo());
    // In the search field, the key undoes typing.
    actions.addAll(
        List.of(
            newer,
            older,
            latest,
            undo.when(
                edits.canUndo().flatMap(can -> bar.isTyping().map(typing -> can && !typing)))));
    Label count = Nodes.wide(Nodes.label("", "muted"));
    count.setId("resultCount");
    count
        .textProperty()
        .bind(Bindings.createStringBinding(this::countText, search.page(), search.busy()));
    Button news =
        Nodes.shownWhen(
            search.waiting().greaterThan(0),
            Nodes.styled(Nodes.unfocused(latest.button()), "accent"));
    news.textProperty().bind(search.waiting().map(waiting -> Words.of("archive.waiting", waiting)));
    return Nodes.row(
        "result-foot",
        count,
        news,
        Nodes.unfocused(undo.buttonWhileEnabled()),
        Nodes.unfocused(newer.button(Icon.EARLIER)),
        Nodes.unfocused(older.button(Icon.ACTION)));
  }

  private String countText() {
    Page page = search.page().get();
    if (search.busy().get()) {
      return Words.of("archive.searching");
    }
    if (page == null || page.objects().isEmpty()) {
      return "";
    }
    int last = search.offset() + page.objects().size();
    boolean uncounted = page.hasMore() && page.total() >= Page.MAX_COUNTED;
    return Words.of(
        uncounted ? "archive.rangeOfMany" : "archive.range",
        search.offset() + 1,
        last,
        page.hasMore() ? Math.max(last, page.total()) : last);
  }

  private Node placeholder() {
    return Nodes.showing(
        Bindings.createStringBinding(
            this::emptyText, search.page(), search.busy(), search.problem(), stores.obstacle()),
        Nodes.paragraph("", "muted", "placeholder"));
  }

  private String emptyText() {
    if (!stores.obstacle().get().isEmpty()) {
      return "";
    }
    if (!search.problem().get().isEmpty()) {
      return Words.of("archive.failed", search.problem().get());
    }
    if (search.page().get() == null) {
      return Words.of("archive.searching");
    }
    return Words.of(
        search.asked().in(null).equals(Criteria.ANY) ? "archive.empty" : "archive.noMatch");
  }

  private void showLatest() {
    table.getSelectionModel().clearSelection();
    table.scrollTo(0);
    stores.load();
    search.ask(search.query().get());
  }

  private void showConversation() {
    StoredObject hit = preview.object().get();
    // It ends where the preview does, so that the first page still holds the message.
    List<StoredObject> around = preview.around();
    Instant until =
        around.get(around.size() - 1).at().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
    boolean isEnd = around.size() - around.indexOf(hit) <= Preview.EACH_SIDE && around.size() > 1;
    search.ask(
        new Query(Preview.conversationOf(hit, stores.source().get()), null)
            .during(null, isEnd ? null : until));
  }

  private void export(Exports exports) {
    Source source = stores.source().get();
    String words = Words.line(search.asked().text(), 100);
    exports.ask(
        Words.of(
            words.isEmpty() ? "export.account" : "export.search", source.account().name(), words),
        source,
        search.query().get().last() == null ? search.query().get().criteria() : search.asked(),
        stores.path(search.asked().folder()));
  }

  /** One step at a time: the selection, then the words. */
  private void back() {
    if (table.getSelectionModel().isEmpty()) {
      search.type("");
    }
    table.getSelectionModel().clearSelection();
    bar.focus();
  }
}
