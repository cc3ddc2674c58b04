package org.mcdata.console.app;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry.Kind;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.server.ServerAddress;

/** The Admin view and a changing profile, with the console, a server and radios over loopback. */
class AdminWindowTest extends InWindow {
  @Test
  void aUserIsAddedByKeyboardAndTheirRadioIsLetInAndShutOut() {
    LocalServer server =
        startServer(ServerAddress.anyLoopbackPorts(), SITE.replace("dispatcher", "administrator"));
    signIn(server.url());
    choose("admin view");
    shows("#entryTitle", "Control 1");

    robot.push(KeyCode.F6).push(KeyCode.ENTER);
    shows(".sheet .problem", "administrator");
    robot.push(KeyCode.ESCAPE).push(CONTROL, KeyCode.N);
    type("ladder");
    find("never shown again");
    type("ladder-passphrase");
    robot.push(CONTROL, KeyCode.M);
    send("oper");
    robot.push(KeyCode.ESCAPE).push(CONTROL, KeyCode.S);
    shows("#entryStanding", "In force");
    Radio ladder = closing(new Radio(server.url(), "ladder"));
    assertThat(ladder.say(OPERATIONS, "Ladder is on the air").join())
        .isInstanceOf(Outcome.Accepted.class);

    find("enabled");
    robot.push(KeyCode.SPACE).push(CONTROL, KeyCode.S);
    shows("#entries", "disabled");
    soon(() -> assertThat(ladder.link).isInstanceOf(Link.Rejected.class));

    Radio engine = closing(new Radio(server.url(), "engine"));
    robot.push(ALT, KeyCode.DIGIT5);
    type("engine");
    shows("#devices", "Engine 12");
    robot.push(KeyCode.DOWN).push(KeyCode.F6);
    send("Left on a train");
    shows("#devices", "disabled");
    soon(() -> assertThat(engine.link).isInstanceOf(Link.Rejected.class));
    robot.push(ALT, KeyCode.DIGIT7);
    shows("#journal", "Left on a train");
  }

  @Test
  void aChangeToOnesOwnProfileShowsAtOnceAndKeepsDraftAndHistory() {
    LocalServer server =
        startServer(
            ServerAddress.anyLoopbackPorts(),
            SITE.replace(
                "\"Medic 7\", \"role\": \"field\"", "\"Medic 7\", \"role\": \"administrator\""));
    Radio medic = closing(new Radio(server.url(), "medic"));
    Administration admin = medic.client.administration();
    signIn(server.url());
    medic.say(OPERATIONS, "Two casualties").join();
    shows(".message", "Two casualties");
    type("Half a sentence");
    assertThat(fromScreen(() -> nodes("#admin"))).isEmpty();

    change(
        admin,
        Kind.GROUP,
        "operations",
        "members",
        Value.Items.ofNames(List.of("engine", "medic")));
    shows("#profileBanner", "no longer in Operations");
    shows(".composer", "not a member of Operations");
    shows(".composer", "Half a sentence");
    shows(".message", "Two casualties");
    change(admin, Kind.GROUP, "rail", "displayName", new Value.Text("Rail East"));
    shows("#conversations", "Rail East");

    change(admin, Kind.USER, "control", "permissions.configure", new Value.Flag(true));
    eventually(() -> assertThat(nodes("#admin")).hasSize(1));
    choose("admin view");
    shows("#entries", "Engine 12");
    assertThat(fromScreen(() -> nodes("#journalPage"))).isEmpty();
    change(admin, Kind.USER, "engine", "displayName", new Value.Text("Engine 13"));
    shows("#entries", "Engine 13");
    change(admin, Kind.USER, "control", "permissions.configure", null);
    shows("#profileBanner", "no longer configure");
    shows(".composer", "Half a sentence");

    Value.Fields night =
        Value.Fields.NONE
            .with("name", new Value.Text("Night"))
            .with("permissions.transmit", new Value.Flag(false));
    change(admin, Kind.USER, "control", "profiles", new Value.Items(List.of(night)));
    shows("#profileStatus", "Standard");
    robot.push(CONTROL, KeyCode.SHIFT, KeyCode.U);
    send("night");
    shows("#profileStatus", "Night");
    shows("#profileBanner", "no longer send");

    change(admin, Kind.USER, "control", "enabled", new Value.Flag(false));
    shows("#linkBanner", "disabled");
  }

  private void find(String setting) {
    robot.push(CONTROL, KeyCode.G);
    send(setting);
  }

  private static void change(
      Administration admin, Kind kind, String name, String key, Value value) {
    admin
        .apply(
            SiteChange.of(
                SiteChange.Edit.put(
                    admin.site().join().find(kind, name).orElseThrow().with(key, value))))
        .join();
  }
}
