package org.mcdata.console.offnetwork;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** Adds off-network work to the frame: its banner in every window, its keys and its status item. */
public final class OffNetwork {
  private static final String KEY = "Shift+F3";

  private final Session session;
  private final Action enter;
  private final Action leave;
  private final Action reach;
  private final StringProperty sentence = new SimpleStringProperty("");

  public OffNetwork(Session session, Frame frame) {
    this.session = session;
    LiveState state = session.state();
    OffNetworkSheets sheets = new OffNetworkSheets(session, frame);
    BooleanProperty offered = new SimpleBooleanProperty();
    ObservableValue<Boolean> on = state.offNetwork().map(name -> !name.isEmpty());
    enter = Action.of("goOffNetwork", KEY, sheets::enter).when(offered);
    leave = Action.of("leaveOffNetwork", KEY, sheets::leave).when(on);
    reach = Action.of("inReach", "Shift+F4", sheets::reach).when(on);
    frame.addActions(List.of(enter, leave, reach));
    frame.ignoreRepeats(enter);
    frame.ignoreRepeats(leave);
    Runnable refresh =
        () -> {
          offered.set(!state.isOffNetwork() && session.offNetwork().isAllowed());
          sentence.set(describe(state));
        };
    state.onSituation(refresh);
    refresh.run();
  }

  /** For the banner of a link that is down. */
  public Action offer() {
    return enter;
  }

  public Node banner() {
    Node banner =
        Banners.fault(
            "offNetworkBanner",
            Icon.OFF_NETWORK,
            Words.of("offNetwork.word"),
            sentence,
            Nodes.unfocused(reach.button()),
            Nodes.unfocused(leave.button()));
    return Nodes.styled(banner, "off-network");
  }

  public Node status() {
    Label label = Nodes.whole("", "status-item");
    label.setId("offNetworkStatus");
    return Nodes.showing(
        session
            .offNetwork()
            .owed()
            .map(count -> count.intValue() == 0 ? "" : Words.of("offNetwork.owed", count)),
        label);
  }

  private static String describe(LiveState state) {
    return state.isOffNetwork()
        ? Words.of(
            state.isUp() ? "offNetwork.bannerLinked" : "offNetwork.banner",
            state.offNetwork().getValue(),
            state.reach().getValue().users().size())
        : "";
  }
}
