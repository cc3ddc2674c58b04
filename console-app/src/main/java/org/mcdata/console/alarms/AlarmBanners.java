package org.mcdata.console.alarms;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Urgency;

/** The banners of emergencies. Nothing in them can take the keyboard. */
final class AlarmBanners {
  private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
  private static final Duration FLASH = Duration.ofMillis(500);
  private static final int MOST_IN_HAND = 2;

  private final Board board;
  private final AlarmWords words;
  private final Action locate;

  AlarmBanners(Board board, AlarmWords words, Action locate) {
    this.locate = locate;
    this.board = board;
    this.words = words;
  }

  /**
   * The oldest alarm that calls for this dispatcher. Its buttons outlive a change of alarm, and so
   * does a click.
   */
  Node calling(Action acknowledge, Action open) {
    Label mark = Marks.of(Urgency.EMERGENCY);
    Label who = Nodes.label("", "who");
    Label age = Nodes.whole("", "age");
    Label standing = Nodes.label("");
    // Half of a position would mislead.
    Label position = Nodes.label("");
    Label stale = stale();
    Label more = Nodes.whole("", "more");
    Label hidden = Nodes.styled(Marks.of(Urgency.NORMAL), "behind");
    HBox banner =
        Nodes.row(
            "alarm-banner",
            mark,
            who,
            age,
            standing,
            Nodes.whereItFits(position),
            stale,
            more,
            hidden,
            button(acknowledge),
            button(open),
            button(locate));
    banner.setId("alarmBanner");
    board.follow(
        () -> {
          List<Alarm> calling = board.calling();
          show(banner, !calling.isEmpty());
          show(
              stale,
              board.mayBeOutOfDate() && calling.stream().limit(1).noneMatch(Alarm::isUnverified));
          if (!calling.isEmpty()) {
            Alarm alarm = calling.get(0);
            Marks.show(mark, alarm.urgency());
            Marks.colour(banner, alarm.urgency());
            who.setText(Words.of("pair", words.who(alarm), words.where(alarm)));
            age.textProperty().bind(board.age(alarm.raisedAt()));
            standing.setText(standing(alarm));
            show(standing, !standing.getText().isEmpty());
            position.setText(AlarmWords.position(alarm.signal().position()));
            more.setText(more(calling.size() - 1));
            Optional<Alarm> worse = board.worseBehind();
            Marks.show(hidden, worse.map(Alarm::urgency).orElse(Urgency.NORMAL));
            worse.ifPresent(
                behind ->
                    hidden.setText(
                        Words.of(
                            behind.signal().active() && !alarm.signal().active()
                                ? "alarm.activeBehind"
                                : "pair",
                            hidden.getText(),
                            words.who(behind))));
            banner.setAccessibleText(words.spoken(alarm));
          }
        });
    Nodes.every(
        FLASH,
        banner,
        () -> {
          board.tick();
          boolean flashes = board.calling().stream().anyMatch(Alarm::isUnacknowledged);
          banner.pseudoClassStateChanged(
              LIT, flashes && !banner.getPseudoClassStates().contains(LIT));
        });
    return banner;
  }

  /** The open alarms that somebody has. {@code open} is offered here while none is calling. */
  Node inHand(Action open, Consumer<Alarm> goTo) {
    HBox alarms = Nodes.wide(Nodes.row("held-alarms"));
    Label stale = stale();
    Label more = Nodes.whole("", "muted");
    Button button = Nodes.styled(button(open), "flat");
    Node onMap = Nodes.shownWhen(button.visibleProperty(), Nodes.styled(button(locate), "flat"));
    HBox banner = Nodes.row("calm-banner", alarms, stale, more, button, onMap);
    banner.setId("inHandBanner");
    board.follow(
        () -> {
          List<Alarm> held = board.inHand();
          show(banner, !held.isEmpty());
          show(stale, board.mayBeOutOfDate() && board.calling().isEmpty());
          show(button, board.calling().isEmpty());
          alarms
              .getChildren()
              .setAll(held.stream().limit(MOST_IN_HAND).map(alarm -> held(alarm, goTo)).toList());
          more.setText(more(held.size() - MOST_IN_HAND));
        });
    return banner;
  }

  static Node ownEmergency(Action leave) {
    HBox banner =
        Nodes.row(
            "calm-banner",
            Marks.of(Urgency.EMERGENCY),
            Nodes.wide(Nodes.label(Words.of("own.banner"))),
            Nodes.styled(button(leave), "flat"));
    banner.setId("ownEmergencyBanner");
    return Nodes.shownWhen(leave.enabled(), banner);
  }

  private static String more(int count) {
    return count > 0 ? Words.of("alarm.more", count) : "";
  }

  /** Empty for the usual case, which is active and unacknowledged. */
  private String standing(Alarm alarm) {
    if (alarm.isUnacknowledged()) {
      return alarm.signal().active() ? "" : AlarmWords.activity(alarm);
    }
    return alarm.signal().active()
        ? words.handling(alarm)
        : Words.of("pair", AlarmWords.activity(alarm), words.handling(alarm));
  }

  private Node held(Alarm alarm, Consumer<Alarm> goTo) {
    HBox held =
        Nodes.row(
            "held",
            Marks.of(alarm.urgency()),
            Nodes.label(words.who(alarm), "strong"),
            Nodes.showing(board.age(alarm.raisedAt()), Nodes.whole("", "muted")),
            Nodes.label(standing(alarm)));
    held.setOnMousePressed(event -> goTo.accept(alarm));
    return held;
  }

  private static Label stale() {
    return Nodes.whole(Words.of("alarm.stale"), "stale");
  }

  private static Button button(Action action) {
    Button button = action.button();
    button.setFocusTraversable(false);
    return button;
  }

  private static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
