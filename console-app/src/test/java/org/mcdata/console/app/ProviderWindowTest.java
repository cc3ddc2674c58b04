package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import javafx.scene.input.KeyCode;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import org.junit.jupiter.api.Test;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.server.ServerAddress;

/** Signing in through an independent provider on loopback, with the test as the browser. */
class ProviderWindowTest extends InWindow {
  private final MockOAuth2Server provider = new MockOAuth2Server();

  @Test
  void aStrangerIsToldSoAndADispatcherGetsInWithNoPassword() {
    provider.start(InetAddress.getLoopbackAddress(), 0);
    closing(provider::shutdown);
    // Its first answer loads so many classes that, on a busy machine, the server would give up.
    visit(HttpRequest.newBuilder(provider.wellKnownUrl("fire").uri())).join();
    LocalServer server =
        startServer(
            ServerAddress.anyLoopbackPorts(),
            SITE.replace(
                    "\"aggregationSeconds\": 0",
                    "\"openIdClaim\": \"sub\", \"openIdIssuer\": \""
                        + provider.issuerUrl("fire")
                        + '"')
                .replace("\"password\": \"control-passphrase\"", "\"openIdName\": \"desk-1\""));
    open(new Launch.Join(data, server.url(), null, "", null));
    eventually(() -> assertThat(nodes("#providerSignIn")).hasSize(1));

    signInAs("visitor");
    shows("#problem", "not known to this server");
    signInAs("desk-1");

    shows("#conversationName", "Operations");
    shows(".status-user", "Control 1");
  }

  private void signInAs(String subject) {
    handedOver.clear();
    robot.push(KeyCode.ALT, KeyCode.O);
    shows(".card-form", "in your browser");
    visit(
            HttpRequest.newBuilder(handedOver.get(0))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("username=" + subject)))
        .join();
  }

  private static CompletableFuture<?> visit(HttpRequest.Builder page) {
    return HttpClient.newBuilder()
        .followRedirects(HttpClient.Redirect.ALWAYS)
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .sendAsync(page.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.discarding());
  }
}
