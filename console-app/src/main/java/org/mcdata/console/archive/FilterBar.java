package org.mcdata.console.archive;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.SpanForm;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.StoredObject;

/** The search field, and under it a button for each filter that says what it is set to. */
final class FilterBar extends VBox {
  private static final PseudoClass SET = PseudoClass.getPseudoClass("set");
  private static final List<Duration> REACHES =
      List.of(
          Duration.ofHours(1),
          Duration.ofHours(12),
          Duration.ofDays(1),
          Duration.ofDays(7),
          Duration.ofDays(30));
  private static final Set<StoredObject.Kind> FILES = Set.of(StoredObject.Kind.FILE);

  private final Session session;
  private final Sheets sheets;
  private final Search search;
  private final InstantSource clock;
  private final TextField text = Nodes.named("archiveSearch", new WordsField());
  private final FlowPane filters = Nodes.styled(new FlowPane(), "filters");
  private final List<Action> actions = new ArrayList<>();

  FilterBar(Session session, Sheets sheets, Search search, InstantSource clock, Node... beside) {
    this.session = session;
    this.sheets = sheets;
    this.search = search;
    this.clock = clock;
    Action find = Action.of("findInArchive", "Shortcut+F", this::focus);
    actions.add(find);
    text.setPromptText(Words.of("archive.prompt", find.keyText()));

    text.textProperty().subscribe(search::type);
    search
        .query()
        .subscribe(
            query -> {
              if (!text.getText().equals(query.criteria().text())) {
                text.setText(query.criteria().text());
              }
            });
    add("bySender", "Alt+S", this::pickSender, query -> names(query.criteria().senders()));
    add(
        "byTarget",
        "Alt+G",
        this::pickTarget,
        query ->
            names(
                query.criteria().contact() == null
                    ? query.criteria().targets()
                    : Set.of(query.criteria().contact())));
    add(
        "byTime",
        "Alt+T",
        this::pickTime,
        query -> query.last() == null ? spanOf(query).describe() : reach(query.last()));
    add(
        "byKind",
        "Alt+K",
        () -> pickOf("byKind", List.of(StoredObject.Kind.values()), Criteria::ofKinds),
        query -> words("byKind", query.criteria().kinds()));
    add(
        "byPriority",
        "Alt+P",
        () -> pickOf("byPriority", List.of(Urgency.values()), Criteria::marked),
        query -> words("byPriority", query.criteria().urgencies()));
    add(
        "byFlag",
        "Alt+F",
        () ->
            search.change(
                now ->
                    now.flagged(now.flags().isEmpty() ? Set.of(StoredObject.FLAGGED) : Set.of())),
        query -> query.criteria().flags().isEmpty() ? "" : Words.of("filter.yes"));
    add(
        "byAttachment",
        "Alt+A",
        () -> search.change(now -> now.ofKinds(now.kinds().equals(FILES) ? Set.of() : FILES)),
        query -> query.criteria().kinds().equals(FILES) ? Words.of("filter.yes") : "");
    Action clear =
        Action.of("clearFilters", "Alt+X", () -> search.ask(search.query().get().cleared()))
            .when(search.query().map(query -> !query.equals(query.cleared())));
    actions.add(clear);
    filters.getChildren().add(Nodes.unfocused(Nodes.styled(clear.buttonWhileEnabled(), "flat")));
    HBox top = Nodes.row("search-row", Nodes.wide(text));
    top.getChildren().addAll(beside);
    getStyleClass().add("filter-bar");
    getChildren().addAll(top, filters);
  }

  List<Action> actions() {
    return actions;
  }

  void focus() {
    text.requestFocus();
    text.selectAll();
  }

  ReadOnlyBooleanProperty isTyping() {
    return text.focusedProperty();
  }

  ObservableValue<Font> font() {
    return text.fontProperty();
  }

  /** What is typed in that node starts a new search. */
  void takeTypingFrom(Node node) {
    node.addEventHandler(
        KeyEvent.KEY_TYPED,
        event -> {
          if (event.getCharacter().matches("[\\p{L}\\p{N}]+")
              && !event.isAltDown()
              && !event.isShortcutDown()) {
            focus();
            text.replaceSelection(event.getCharacter());
          }
        });
  }

  /** For Enter or the down arrow in the field. */
  void onLeave(Runnable work) {
    text.setOnAction(event -> work.run());
    Nodes.withKeys(text, Action.of("findInArchive", "Down", work));
  }

  private void add(String id, String key, Runnable work, Function<Query, String> value) {
    Action action = Action.of(id, key, work);
    Button button = action.button();
    button.setMnemonicParsing(false);
    button.setFocusTraversable(false);
    Node hint = button.getGraphic();
    Scripts.fitFont(button, button.textProperty());
    search
        .query()
        .subscribe(
            query -> {
              String set = value.apply(query);
              String name = Words.of("button." + id);
              button.setText(set.isEmpty() ? name : Words.of("quote", name, Words.line(set, 60)));
              button.setAccessibleText(button.getText());
              button.setGraphic(set.isEmpty() ? hint : null);
              button.pseudoClassStateChanged(SET, !set.isEmpty());
            });
    actions.add(action);
    filters.getChildren().add(button);
  }

  private void pickSender() {
    pick(
        "bySender",
        () -> search.change(now -> now.sentBy(Set.of())),
        users()
            .map(
                id ->
                    new Choice(
                        Icon.USER,
                        nameOf(id),
                        "",
                        id.name(),
                        () -> search.change(now -> now.sentBy(Set.of(id))))));
  }

  private void pickTarget() {
    Directory directory = session.state().directory();
    pick(
        "byTarget",
        () -> search.change(now -> now.sentTo(Set.of()).with(null)),
        Stream.concat(
            directory.groups().stream()
                .map(Profile.GroupView::id)
                .sorted(directory.byName())
                .map(
                    id ->
                        new Choice(
                            Icon.GROUP,
                            nameOf(id),
                            Words.of("palette.group"),
                            id.name(),
                            () -> search.change(now -> now.with(null).sentTo(Set.of(id))))),
            users()
                .map(
                    id ->
                        new Choice(
                            Icon.USER,
                            nameOf(id),
                            Words.of("filter.direct"),
                            id.name(),
                            () -> search.change(now -> now.sentTo(Set.of()).with(id))))));
  }

  private void pickTime() {
    Query query = search.query().get();
    Runnable custom =
        () ->
            sheets.open(
                Words.of("action.byTime"),
                new SpanForm(
                    spanOf(query),
                    clock,
                    span -> {
                      sheets.close();
                      search.ask(query.during(span.from(), span.until()));
                    }));
    pick(
        "byTime",
        () -> search.ask(query.during(null, null)),
        Stream.concat(
            REACHES.stream()
                .map(
                    reach ->
                        new Choice(
                            Icon.WAITING, reach(reach), "", () -> search.ask(query.inLast(reach)))),
            Stream.of(new Choice(Icon.ACTION, Words.of("filter.between"), "", custom))));
  }

  private <E extends Enum<E>> void pickOf(
      String id, List<E> values, BiFunction<Criteria, Set<E>, Criteria> set) {
    pick(
        id,
        () -> search.change(now -> set.apply(now, Set.of())),
        values.stream()
            .map(
                value ->
                    new Choice(
                        Icon.ACTION,
                        Words.of(id, value),
                        "",
                        () -> search.change(now -> set.apply(now, Set.of(value))))));
  }

  private void pick(String id, Runnable any, Stream<Choice> some) {
    List<Choice> choices =
        Stream.concat(Stream.of(new Choice(Icon.CLOSE, Words.of("filter.any"), "", any)), some)
            .toList();
    sheets.pick(Words.of("action." + id), choices);
  }

  private Stream<McDataId> users() {
    Directory directory = session.state().directory();
    return directory.users().stream().map(Profile.Contact::id).sorted(directory.byName());
  }

  private String nameOf(McDataId id) {
    return session.state().directory().nameOf(id);
  }

  private String names(Set<McDataId> ids) {
    return ids.stream().map(this::nameOf).sorted().collect(Collectors.joining(", "));
  }

  private static String words(String prefix, Set<? extends Enum<?>> values) {
    return values.stream()
        .map(value -> Words.of(prefix, value))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static Times.Span spanOf(Query query) {
    return new Times.Span(query.criteria().from(), query.criteria().until());
  }

  private static String reach(Duration reach) {
    return reach.toHours() <= 24
        ? Words.of("filter.hours", reach.toHours())
        : Words.of("filter.days", reach.toDays());
  }
}
