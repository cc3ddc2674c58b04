package org.mcdata.console.offnetwork;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Picker;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Reach;

/** Asks on which interface, says who is in reach, and asks what is to become of the history. */
record OffNetworkSheets(Session session, Frame frame) {
  void enter() {
    Background.supply(OffNetworkClient::interfaces)
        .thenAcceptAsync(
            found -> {
              List<Choice> choices =
                  found.stream()
                      .sorted(
                          Comparator.comparing(OffNetworkSheets::isThisPcOnly)
                              .thenComparing(NetworkInterface::getName))
                      .map(this::choice)
                      .toList();
              Picker picker =
                  new Picker(
                      Words.of("offNetwork.prompt"),
                      typed -> Choice.matching(typed, choices),
                      frame.sheets()::close);
              String help = Words.of("offNetwork.help", session.state().waiting().get());
              open("offNetwork.title", Nodes.paragraph(help, "muted"), Nodes.tall(picker));
            },
            session.screen());
  }

  void leave() {
    boolean stores = session.state().directory().may(Permission.USE_STORE);
    CheckBox keep = Nodes.named("keepHistory", new CheckBox(Words.of("name.keepHistory")));
    keep.setSelected(true);
    Action confirm =
        Action.of(
            "confirmReturn",
            "Enter",
            () -> {
              frame.sheets().close();
              session.offNetwork().leave(keep.isSelected());
            });
    Button button = Nodes.styled(confirm.button(), "accent");
    keep.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (confirm.key().match(event)) {
            button.fire();
          }
        });
    Label question =
        Nodes.paragraph(
            Words.of(session.state().isUp() ? "offNetwork.leave" : "offNetwork.leaveUnlinked"));
    open(
        "offNetwork.leaveTitle",
        question,
        Nodes.shownWhen(new SimpleBooleanProperty(stores), keep),
        Nodes.row("buttons", button));
  }

  void reach() {
    Label users = Nodes.paragraph("");
    users.setId("reachUsers");
    Label dropped = Nodes.paragraph("", "muted");
    ObservableValue<Reach> reach = session.state().reach();
    users.textProperty().bind(reach.map(this::names));
    dropped.textProperty().bind(reach.map(OffNetworkSheets::counts));
    open(
        "offNetwork.reachTitle",
        users,
        Nodes.paragraph(Words.of("offNetwork.reachHelp"), "muted"),
        dropped);
  }

  private void open(String title, Node... content) {
    frame.sheets().open(Words.of(title), Nodes.column("question", content));
  }

  private Choice choice(NetworkInterface device) {
    String address =
        device
            .inetAddresses()
            .min(Comparator.comparing(host -> host instanceof Inet6Address))
            .map(InetAddress::getHostAddress)
            .orElse("");
    return new Choice(
        Icon.OFF_NETWORK,
        device.getDisplayName(),
        isThisPcOnly(device) ? Words.of("offNetwork.thisPc") : address,
        () ->
            session
                .offNetwork()
                .enter(device.getName())
                .thenAccept(problem -> problem.ifPresent(this::refuse)));
  }

  private void refuse(String problem) {
    open("offNetwork.failed", Nodes.paragraph(problem));
  }

  private String names(Reach reach) {
    Directory directory = session.state().directory();
    return reach.users().isEmpty()
        ? Words.of("offNetwork.nobody")
        : reach.users().stream()
            .sorted(directory.byName())
            .map(directory::nameOf)
            .collect(Collectors.joining(", "));
  }

  private static String counts(Reach reach) {
    return Words.of(
        "offNetwork.dropped",
        reach.count(Reach.Drop.REPEATED),
        reach.count(Reach.Drop.MALFORMED),
        reach.count(Reach.Drop.OVERSIZED),
        reach.count(Reach.Drop.REFUSED),
        reach.count(Reach.Drop.FLOOD));
  }

  private static boolean isThisPcOnly(NetworkInterface device) {
    return device.inetAddresses().allMatch(InetAddress::isLoopbackAddress);
  }
}
