package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.api.TokenGrant;
import org.slf4j.LoggerFactory;

/** Against a provider that shares no code with this product. */
class ProviderFlowTest extends LoopbackTest {
  private final MockOAuth2Server provider = new MockOAuth2Server();
  private final Logger log = (Logger) LoggerFactory.getLogger("org.mcdata");
  private final ListAppender<ILoggingEvent> logged = new ListAppender<>();
  private ClientSettings anyone;

  @BeforeEach
  void open() {
    provider.start(InetAddress.getLoopbackAddress(), 0);
    start(
        new TestSite()
            .service(
                "'tokenSeconds': 5, 'openIdClaim': 'sub', 'openIdIssuer': '"
                    + provider.issuerUrl("fire")
                    + "'")
            .user("control", "'openIdName': 'desk-1'"));
    anyone = ClientSettings.of(server.url(), "", "");
    logged.start();
    log.addAppender(logged);
    log.setLevel(Level.TRACE);
  }

  @AfterEach
  void close() {
    log.setLevel(null);
    log.detachAppender(logged);
    provider.shutdown();
  }

  @Test
  void aDispatcherSignsInInABrowserAndWorksOnPastTheLifeOfAToken() {
    assertThat(ProviderSignIn.offeredBy(anyone).join()).isTrue();
    AtomicReference<URI> opened = new AtomicReference<>();
    ProviderSignIn signIn =
        ProviderSignIn.start(anyone, uri -> browse(opened.updateAndGet(none -> uri), "desk-1"))
            .join();
    Crew control = connect(anyone.withProvider(signIn).withEvents()).ready();
    Crew engine = crew("engine");
    WebClient web = new WebClient(server.url());
    String bystanders =
        web.postForm(
                "/idms/token",
                "grant_type",
                "password",
                "username",
                "medic",
                "password",
                TestSite.passwordOf("medic"))
            .join()
            .as(TokenGrant.class)
            .accessToken();

    eventually(
        () -> assertThat(web.get("/api/v1/profile", bystanders).join().status()).isEqualTo(401));

    assertThat(opened.get().getQuery()).contains("code_challenge_method=S256");
    assertThat(control.say(OPS, "Still on").join()).isEqualTo(ACCEPTED);
    assertThat(List.of(control, engine))
        .allSatisfy(
            crew -> {
              assertThat(crew.client.store().accounts().join().own()).isNotNull();
              assertThat(crew.links).hasSize(2);
            });
    assertThat(engine.message(0).from()).isEqualTo(TestSite.id("control"));
    assertThat(logged.list)
        .map(ILoggingEvent::getFormattedMessage)
        .noneMatch(line -> line.matches("(?s).*(pass phrase|eyJ|~[po]~).*"));
  }

  @Test
  void someoneWhomTheSiteDoesNotKnowIsToldSo() {
    assertThatThrownBy(ProviderSignIn.start(anyone, uri -> browse(uri, "visitor"))::join)
        .hasMessageContaining("not known to this server");
  }

  @Test
  void anAnswerToAnotherSignInIsIgnoredAndGivingUpClosesThePort() {
    CompletableFuture<URI> opened = new CompletableFuture<>();
    CompletableFuture<ProviderSignIn> waiting = ProviderSignIn.start(anyone, opened::complete);
    WebClient browser =
        new WebClient(
            URI.create(opened.join().getQuery().replaceFirst(".*redirect_uri=([^&]*).*", "$1")));

    assertThat(browser.get("?code=x&state=y", null).join().status()).isEqualTo(400);
    assertThat(waiting.cancel(false)).isTrue();

    eventually(
        () ->
            assertThatThrownBy(browser.get("", null)::join).hasCauseInstanceOf(IOException.class));
  }

  /** Fills in the provider's form, and follows it back. */
  private static void browse(URI address, String subject) {
    HttpRequest login =
        HttpRequest.newBuilder(address)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString("username=" + subject))
            .build();
    HttpClient.newBuilder()
        .followRedirects(HttpClient.Redirect.ALWAYS)
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .sendAsync(login, HttpResponse.BodyHandlers.discarding())
        .thenAccept(page -> assertThat(page.uri().getPath()).isEqualTo("/signed-in"))
        .join();
  }
}
