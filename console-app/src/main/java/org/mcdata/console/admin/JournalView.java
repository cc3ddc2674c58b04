package org.mcdata.console.admin;

import static java.util.Objects.requireNonNullElse;

import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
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
import org.mcdata.engine.model.operations.JournalFilter;
import org.mcdata.engine.model.operations.JournalPage;
import org.mcdata.engine.model.operations.JournalPage.Line;
import org.mcdata.engine.server.journal.JournalEntry;

/**
 * The journal under its filters, and the whole of the selected line. It stands still until asked.
 */
final class JournalView extends VBox implements Page {
  private static final PseudoClass SET = PseudoClass.getPseudoClass("set");
  private static final Pattern ID = Pattern.compile("sip:[\\w.+%-]{1,64}@[\\w.-]{1,180}");
  private static final Pattern UUID =
      Pattern.compile("(urn:uuid:)?\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}( of )?");

  private final Journal journal;
  private final Sheets sheets;
  private final LiveState state;
  private final TextTable<Line> table =
      new TextTable<>("journal", FXCollections.observableArrayList());
  private final InstantSource clock;
  private final Label extent = Nodes.label("", "muted");
  private final TextField search;
  private final List<Action> actions;

  JournalView(Journal journal, Sheets sheets, LiveState state, InstantSource clock) {
    this.journal = journal;
    this.sheets = sheets;
    this.state = state;
    this.clock = clock;
    search = Page.searchField("findLine", journal.text(), table::enter);
    addColumns();
    Action who = Action.of("journalWho", "Alt+S", this::pickActor);
    Action what = Action.of("journalWhat", "Alt+K", this::pickAction);
    Action when = Action.of("journalWhen", "Alt+T", this::askSpan);
    Action clear =
        Action.of("journalClear", "Alt+X", journal::clear)
            .when(journal.filter().map(filter -> !filter.equals(JournalFilter.ALL)));
    Action newer = Action.of("journalNewer", "Alt+Left", journal::newer).when(journal.hasNewer());
    Action older = Action.of("journalOlder", "Alt+Right", journal::older).when(journal.hasOlder());
    Action newest = Action.of("journalNewest", "Shortcut+L", journal::newest);
    actions =
        List.of(
            who,
            what,
            when,
            clear,
            newer,
            older,
            newest,
            Action.of("findEntry", "Shortcut+F", search::requestFocus));
    HBox filters =
        Nodes.row(
            "filters",
            filter(who, filter -> filter.actor() == null ? "" : who(filter.actor())),
            filter(
                what,
                filter ->
                    filter.actions().stream()
                        .map(Journal::wordFor)
                        .collect(Collectors.joining(", "))),
            filter(when, filter -> journal.span().describe()),
            Nodes.unfocused(Nodes.styled(clear.buttonWhileEnabled(), "flat")));
    journal.page().value().subscribe(this::show);
    setMinSize(0, 0);
    getChildren()
        .addAll(
            Nodes.row("admin-head", search, filters),
            Nodes.tall(table),
            selectedLine(),
            Nodes.row(
                "result-foot",
                Nodes.wide(extent),
                Nodes.unfocused(newest.button()),
                Nodes.unfocused(newer.button()),
                Nodes.unfocused(older.button())));
  }

  @Override
  public Node node() {
    return this;
  }

  @Override
  public List<Action> actions() {
    return actions;
  }

  @Override
  public Fetched<?> source() {
    return journal.page();
  }

  @Override
  public void enter() {
    search.requestFocus();
  }

  private void addColumns() {
    table.add("time", 14, line -> Times.brief(line.entry().at()));
    table.add("who", 14, line -> who(line.entry().actor()));
    table.add("what", 17, line -> Journal.wordFor(line.entry().action()));
    table.add("subject", 27, line -> named(line.entry().subject()));
    table.add("reason", 28, line -> named(line.entry().reason()));
    Label empty = Nodes.paragraph("", "muted", "placeholder");
    empty
        .textProperty()
        .bind(
            journal
                .page()
                .value()
                .map(page -> Words.of("admin.journal.empty"))
                .orElse(Words.of("admin.loading")));
    table.setPlaceholder(empty);
  }

  private Node selectedLine() {
    TextArea whole = Nodes.named("journalLine", new TextArea());
    whole.setEditable(false);
    whole.setWrapText(true);
    whole.setPrefRowCount(3);
    whole.setMinHeight(USE_PREF_SIZE);
    whole
        .textProperty()
        .bind(table.getSelectionModel().selectedItemProperty().map(this::inFull).orElse(""));
    return Nodes.shownWhen(whole.textProperty().isNotEmpty(), whole);
  }

  private void show(@Nullable JournalPage page) {
    if (page != null) {
      table.getItems().setAll(page.lines());
      table.scrollTo(0);
      extent.setText(
          Words.of(
              "admin.journal.extent",
              page.lines().size(),
              page.head().number(),
              Words.time(clock.instant())));
    }
  }

  private void askSpan() {
    sheets.open(
        Words.of("action.journalWhen"),
        new SpanForm(
            journal.span(),
            clock,
            span -> {
              sheets.close();
              journal.during(span);
            }));
  }

  private Button filter(Action action, Function<JournalFilter, String> chosen) {
    Button button = Nodes.unfocused(action.button());
    String caption = button.getText();
    button.setMnemonicParsing(false);
    journal
        .filter()
        .map(chosen)
        .subscribe(
            text -> {
              button.setText(text.isEmpty() ? caption : Words.line(text, 40));
              button.pseudoClassStateChanged(SET, !text.isEmpty());
            });
    return button;
  }

  private void pickActor() {
    Directory directory = state.directory();
    sheets.pick(
        Words.of("action.journalWho"),
        Stream.concat(
                Stream.of(
                    new Choice(
                        Icon.GROUP, Words.of("admin.journal.anyone"), "", () -> journal.by(null))),
                directory.users().stream()
                    .map(Profile.Contact::id)
                    .sorted(directory.byName())
                    .map(
                        id ->
                            new Choice(
                                Icon.USER,
                                directory.nameOf(id),
                                id.name(),
                                id.name(),
                                () -> journal.by(id))))
            .toList());
  }

  private void pickAction() {
    sheets.pick(
        Words.of("action.journalWhat"),
        Stream.concat(
                Stream.of(
                    new Choice(
                        Icon.ACTION,
                        Words.of("admin.journal.anything"),
                        "",
                        () -> journal.about(Set.of()))),
                Stream.of(JournalEntry.Action.values())
                    .map(action -> action.name().toLowerCase(Locale.ROOT))
                    .sorted()
                    .map(
                        action ->
                            new Choice(
                                Icon.ACTION,
                                Journal.wordFor(action),
                                "",
                                () -> journal.about(Set.of(action)))))
            .toList());
  }

  private String inFull(Line line) {
    JournalPage.Entry entry = line.entry();
    return Scripts.legible(
        Words.of(
                "admin.journal.line",
                line.number(),
                Times.full(entry.at()),
                who(entry.actor()),
                Journal.wordFor(entry.action()),
                entry.subject(),
                entry.reason())
            .strip());
  }

  private String who(@Nullable McDataId actor) {
    return actor == null ? Words.of("admin.journal.server") : state.directory().nameOf(actor);
  }

  /** An alarm goes by its crew, and a device by its tag. The selected line shows each ID whole. */
  private static String shorten(MatchResult id) {
    if (id.group(1) == null) {
      return id.group(2) == null ? Devices.tag(id.group()) : "";
    }
    return Words.of("admin.journal.device")
        + ' '
        + Devices.tag(id.group())
        + requireNonNullElse(id.group(2), "");
  }

  /** With a display name for each identity. */
  private String named(String text) {
    return ID.matcher(UUID.matcher(text).replaceAll(JournalView::shorten))
        .replaceAll(
            id -> {
              try {
                return Matcher.quoteReplacement(state.directory().nameOf(new McDataId(id.group())));
              } catch (IllegalArgumentException onlyLooksLikeOne) {
                return Matcher.quoteReplacement(id.group());
              }
            });
  }
}
