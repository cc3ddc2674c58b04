package org.mcdata.console.live;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.sound.Annunciator;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** Puts the Live view together, and adds it to the frame with its banner and its status item. */
public final class Live {
  private static final Duration TICK = Duration.ofMillis(250);

  private final Label status = Nodes.whole("", "status-item");

  public Live(Session session, Frame frame, Annunciator annunciator, InstantSource clock) {
    Approvals approvals = new Approvals(session, clock, frame::tell, annunciator::requestArrived);
    BooleanBinding waiting = approvals.count().greaterThan(0);
    LiveView list = new LiveView(session, frame, new Listing(session, clock), approvals::chooseFor);
    Action approve = Action.of("approve", "F4", approvals::approve).when(waiting);
    Action refuse =
        Action.of("refuse", "F7", () -> approvals.refuse(list.sheets()::confirmEmergencyRelease))
            .when(waiting);
    HBox view =
        new HBox(Nodes.wide(list), new ApprovalsView(session, approvals, clock, approve, refuse));
    list.setPrefWidth(0);
    Action show = frame.addView("live", Icon.LIVE, view, approvals.count(), list::enter);
    Stream.concat(
            list.actions().stream(),
            Stream.of(
                approve,
                refuse,
                Action.of("previousRequest", "Alt+Up", () -> approvals.step(-1)).when(waiting),
                Action.of("nextRequest", "Alt+Down", () -> approvals.step(1)).when(waiting)))
        .map(action -> action.within(view))
        .forEach(
            action -> {
              frame.addActions(List.of(action));
              frame.ignoreRepeats(action);
            });

    OwnWarnings warnings =
        new OwnWarnings(session, clock, frame::tell, annunciator::requestArrived);
    Action ask =
        Action.of("askExtension", "F11", warnings::ask).when(warnings.canAsk()).evenOverSheets();

    frame.addBanner(
        () ->
            Banners.fault(
                "warnedBanner",
                Icon.EXTENSION,
                Words.of("warned.word"),
                warnings.text(),
                Nodes.unfocused(ask.button())));
    frame.addActions(List.of(ask));
    frame.ignoreRepeats(ask);

    StringProperty text = new SimpleStringProperty("");
    approvals.follow(() -> text.set(approvals.status()));
    status.setId("extensionStatus");
    status.setGraphic(Icon.EXTENSION.node());
    status.setTooltip(new Tooltip(Words.of("action.tip", show.title(), show.keyText())));
    status.setOnMouseClicked(click -> show.work().run());
    Nodes.showing(text, status);
    Nodes.every(
        TICK,
        status,
        () -> {
          approvals.tick();
          warnings.tick();
        });
  }

  /**
   * The count of requests, and the nearest countdown. It must be put on show, since it keeps the
   * time.
   */
  public Node status() {
    return status;
  }
}
