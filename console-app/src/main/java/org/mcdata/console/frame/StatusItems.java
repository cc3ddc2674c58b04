package org.mcdata.console.frame;

import java.time.Duration;
import java.time.Instant;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;

/** The items of the status bar that any console has. */
public final class StatusItems {
  private static final Duration TICK = Duration.ofMillis(250);

  private StatusItems() {}

  public static Node link(LiveState state) {
    Label label = Nodes.whole("", "status-item");
    label.setId("linkStatus");
    Runnable refresh = () -> label.setText(describe(state.link().getValue()));
    state
        .link()
        .subscribe(
            link -> {
              label.setGraphic(
                  link instanceof Link.Up
                      ? Nodes.styled(Icon.PRESENT.node(), "good", "dot")
                      : Nodes.styled(Icon.ABSENT.node(), "dot"));
              refresh.run();
            });
    Nodes.every(TICK, label, refresh);
    return label;
  }

  public static Node user(Session session) {
    Label label = Nodes.label("", "status-item", "status-user");
    Runnable refresh = () -> label.setText(session.state().directory().nameOf(session.self()));
    session.state().onSituation(refresh);
    refresh.run();
    return label;
  }

  public static Node outbox(LiveState state) {
    Label label = Nodes.whole("", "status-item", "strong");
    label.setId("outboxStatus");
    label.setGraphic(Icon.WAITING.node());
    return Nodes.showing(
        state
            .waiting()
            .map(count -> count.intValue() == 0 ? "" : Words.of("status.waiting", count)),
        label);
  }

  public static Node clock() {
    Label label = Nodes.whole(Words.time(Instant.now()), "status-item", "clock");
    Nodes.every(TICK, label, () -> label.setText(Words.time(Instant.now())));
    return label;
  }

  private static String describe(Link link) {
    if (link instanceof Link.Up up) {
      return Words.of(up.controlRoom() ? "status.connected" : "status.standardOnly");
    } else if (link instanceof Link.Untrusted) {
      return Words.of("status.untrusted");
    } else if (link instanceof Link.Down down) {
      long millis = Duration.between(Instant.now(), down.nextAttempt()).toMillis();
      return Words.of("status.down", Math.max(0, (millis + 999) / 1000));
    }
    return Words.of(link instanceof Link.Rejected ? "status.rejected" : "status.connecting");
  }
}
