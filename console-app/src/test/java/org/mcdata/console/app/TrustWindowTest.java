package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.settings.Preferences;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.server.CertificateSource;
import org.mcdata.engine.server.ServerAddress;

class TrustWindowTest extends InWindow {
  private final ServerAddress withTls =
      ServerAddress.anyLoopbackPorts().withTls(new CertificateSource.Own());

  @Test
  void aFingerprintIsConfirmedOnceAndAChangeMidShiftWaitsWithoutTakingTheKeyboard()
      throws IOException {
    LocalServer server = startServer(withTls);
    Launch join = new Launch.Join(data, server.url(), null, "control", "control-passphrase");
    open(join);
    shows(".form-question", "does not know the server’s certificate");
    showsFingerprintOf(server);
    assertThat(server.signedIn()).isEmpty();
    robot.push(KeyCode.ALT, KeyCode.Y);
    shows("#linkStatus", "Connected");
    closeConsole();

    signIn(server.url());
    shows("#linkStatus", "Connected");
    type("Half a sentence");
    Node composer = fromScreen(() -> stage.getScene().getFocusOwner());
    server.close();
    Files.delete(data.resolve("elsewhere/server/tls.pem"));
    LocalServer changed = startServer(server.address());
    shows("#certificateBanner", "not the one that this PC trusts");
    shows("#linkBanner", "Nothing is arriving");
    assertThat(fromScreen(() -> stage.getScene().getFocusOwner())).isSameAs(composer);
    assertThat(changed.signedIn()).isEmpty();

    robot.push(KeyCode.SHIFT, KeyCode.F12);
    shows(".sheet", "has changed");
    showsFingerprintOf(changed);
    robot.push(KeyCode.ALT, KeyCode.Y);
    shows("#linkStatus", "Connected");
    eventually(() -> assertThat(nodes(".fault-banner")).isEmpty());
    assertThat(fromScreen(() -> nodes("#clearText"))).isEmpty();
  }

  @Test
  void sharingOpensEveryAddressButOnlyWithTls() {
    Preferences preferences = Preferences.load(data);
    ServerAddress usual = new ServerAddress(InetAddress.getLoopbackAddress(), 5060, 8080);
    Sharing sharing = new Sharing(new Launch.Remembered(data, usual), preferences);
    assertThat(sharing.address()).isEqualTo(usual);

    sharing.set(true);
    preferences.close();
    assertThat(sharing.address().host().isAnyLocalAddress()).isTrue();
    assertThat(sharing.address())
        .extracting(ServerAddress::scheme, ServerAddress::sipPort, ServerAddress::httpPort)
        .containsExactly("https", 5061, 8080);
  }

  @Test
  void enterOnTheTickBoxSendsTheFormAndKeepsTheTick() {
    open(new Launch.Remembered(data, withTls));
    shows(".card-form", "How do you want to start?");
    robot.push(KeyCode.CONTROL, KeyCode.DIGIT2);
    shows(".card-form", "Domain");
    onScreen(() -> nodes("#shared").get(0).requestFocus());
    robot.push(KeyCode.SPACE).push(KeyCode.ENTER);

    shows("#problem", "Domain");
    assertThat(fromScreen(() -> ((CheckBox) nodes("#shared").get(0)).isSelected())).isTrue();
  }

  private void showsFingerprintOf(LocalServer server) {
    String hex = server.certificate().orElseThrow().info().fingerprint().hex();
    eventually(
        () ->
            assertThat(texts(".fingerprint"))
                .map(text -> Fingerprint.parse(text).hex())
                .containsExactly(hex));
  }
}
