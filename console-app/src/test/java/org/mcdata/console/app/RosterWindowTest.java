package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.roster.RosterSheets;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.server.ServerAddress;

class RosterWindowTest extends InWindow {
  @Test
  void faultsAreShownAndTheCorrectedFileIsImportedAsPreviewed() throws IOException {
    URI server =
        startServer(ServerAddress.anyLoopbackPorts(), SITE.replace("dispatcher", "administrator"))
            .url();
    McDataClient admin =
        closing(
            McDataClient.connect(
                ClientSettings.of(server, "control", "control-passphrase"),
                new ClientListener() {}));
    Path file =
        Files.writeString(data.resolve("crews.csv"), "name,role,groups\nladder,feild,rail north\n");
    Path passwords = data.resolve("passwords.csv");
    signIn(server);
    admin.ready().join();
    onScreen(
        () ->
            RosterSheets.openImport(
                robot
                    .from(stage.getScene().getRoot())
                    .lookup((Node node) -> node instanceof Frame)
                    .queryAs(Frame.class),
                admin.administration()));

    send(file.toString());
    shows("#rosterLines", "Row 2, column B (role)");
    Files.writeString(file, "name,role,groups\nladder,field,rail north\n");
    robot.push(KeyCode.ALT, KeyCode.R);
    shows("#rosterLines", "field; added to rail; new password");
    assertThat(admin.administration().site().join().find(SiteEntry.Kind.USER, "ladder")).isEmpty();

    onScreen(
        () ->
            ((TextInputControl) nodes("#rosterCredentials").get(0)).setText(passwords.toString()));
    robot.push(KeyCode.SHORTCUT, KeyCode.ENTER);
    shows("#rosterSummary", "The new password is in " + passwords);
    assertThat(passwords).content().contains("ladder,");
    assertThat(admin.administration().site().join().find(SiteEntry.Kind.USER, "ladder"))
        .hasValueSatisfying(user -> assertThat(user.hasPassword()).isTrue());
  }
}
