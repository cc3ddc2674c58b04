package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.wire.api.Pulse;
import org.mcdata.engine.wire.api.TokenGrant;
import org.mcdata.store.fixture.TestPostgres;

/** One story, since each server is a process. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TakeOverTest {
  private static final Target FIRE = new Target.ToGroup(Station.id("fire"));
  private static final Outcome ACCEPTED = new Outcome.Accepted();

  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;
  private final List<Radio> radios = new ArrayList<>();
  private List<URI> urls;
  private Trust pin;
  private Run first;
  private Run second;
  private Radio control;
  private Radio engine;

  @AfterEach
  void signOff() {
    radios.parallelStream().forEach(radio -> radio.client.close());
  }

  @Test
  void theSiteOutlivesAFrozenLeaderADatabaseRestartAndAKill() throws Exception {
    startBoth();
    freezeTheLeader();
    restartTheDatabase();
    killTheLeader();
  }

  private void startBoth() throws IOException {
    first =
        serve("first", "--site", Files.writeString(home.resolve("site.json"), Station.SITE))
            .ready();
    Files.copy(
        home.resolve("first/server/server.key"),
        Files.createDirectories(home.resolve("second/server")).resolve("server.key"));
    second = serve("second");
    eventually(() -> assertThat(second.out()).startsWith("standby").endsWith("\n"));
    urls = List.of(URI.create(second.out().split("\\s")[1]), Station.urlOf(first));
    pin = Trust.pinned(Fingerprint.parse(first.out().replaceFirst(".* fingerprint ", "").strip()));
    assertThat(health()).containsExactly("503 standby", "200 ok");
  }

  private void freezeTheLeader() throws IOException {
    new Radio("engine2").client.close();
    control = new Radio("control");
    engine = new Radio("engine1");
    String token = token(urls.get(1));
    Path plan = Files.writeString(home.resolve("plan.txt"), "north stairs");
    Sds offer = control.client.compose(FIRE, List.of(FileTransfers.describe(plan)));
    assertThat(control.client.files().send(offer, plan).outcome().join()).isEqualTo(ACCEPTED);
    assertThat(
            engine
                .client
                .sessions()
                .open(new Target.ToUser(Station.id("control")), Urgency.NORMAL, false)
                .join())
        .isEqualTo(ACCEPTED);
    assertThat(engine.client.emergencies().raiseAlert(FIRE, null).join()).isEqualTo(ACCEPTED);
    eventually(() -> assertThat(control.alarms).hasSize(1));
    List<Alarm> raised = control.alarms;

    first.signal("STOP");
    assertThat(control.say("frozen").join()).isEqualTo(ACCEPTED);
    eventually(
        () ->
            assertThat(List.of(control, engine))
                .allMatch(radio -> radio.session.state() == DataSession.State.ENDED));
    assertThat(new WebClient(urls.get(0), pin).get("/api/v1/alarms", token).join().body())
        .contains(raised.get(0).id().toString());
    first.signal("CONT");
    eventually(() -> assertThat(health()).containsExactly("200 ok", "503 standby"));
  }

  private void restartTheDatabase() throws IOException {
    List<CompletableFuture<Outcome>> held = new ArrayList<>();
    TestPostgres.get()
        .whileDown(
            () -> {
              held.add(control.say("outage"));
              eventually(
                  () -> assertThat(health()).containsExactly("503 cannot store", "503 standby"));
              assertThat(held.get(0)).isNotDone();
            });
    assertThat(held.get(0).join()).isEqualTo(ACCEPTED);

    // It was away all along, so this shows that its affiliation and its queue came over.
    Radio returned = new Radio("engine2");
    eventually(() -> assertThat(returned.texts()).containsExactly("frozen", "outage"));
    ReceivedSds offered =
        returned.messages.stream()
            .filter(message -> message.sds().file().isPresent())
            .findFirst()
            .orElseThrow();
    assertThat(returned.client.files().download(offered, home.resolve("got.txt")).outcome().join())
        .isEqualTo(ACCEPTED);
    assertThat(home.resolve("got.txt")).hasContent("north stairs");
  }

  private void killTheLeader() {
    (health().get(0).equals("200 ok") ? second : first).kill();
    assertThat(control.say("killed").join()).isEqualTo(ACCEPTED);
    eventually(() -> assertThat(engine.texts()).containsExactly("frozen", "outage", "killed"));
    Page found =
        control
            .client
            .store()
            .search(Station.id("control"), Selection.newest(Criteria.ANY, 50))
            .join();
    assertThat(found.objects().toString()).contains("frozen", "outage", "killed");
    for (String server : List.of("first", "second")) {
      assertThat(home.resolve(server + "/logs/server.log"))
          .content()
          .contains("jdbc:postgresql:")
          .doesNotContain(TestPostgres.PASSWORD);
    }
    assertThat(first.err() + second.err())
        .contains("taken over")
        .doesNotContain(TestPostgres.PASSWORD);
  }

  private Run serve(String folder, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "serve",
            "--data",
            folder,
            "--database",
            TestPostgres.get().urlFor(home),
            "--tls",
            "--sip-port",
            0,
            "--http-port",
            0);
    return launcher.start(home, Stream.concat(usual, Stream.of(more)).toArray());
  }

  private List<String> health() {
    return urls.stream()
        .map(
            url ->
                new WebClient(url, pin)
                    .get(Pulse.PATH, null)
                    .handle(
                        (answer, failure) ->
                            answer == null
                                ? "down"
                                : answer.status() + " " + answer.as(Pulse.class).status())
                    .join())
        .toList();
  }

  private String token(URI server) {
    return new WebClient(server, pin)
        .postForm(
            "/idms/token",
            "grant_type",
            "password",
            "username",
            "control",
            "password",
            Station.PASSWORD)
        .join()
        .as(TokenGrant.class)
        .accessToken();
  }

  private static void eventually(ThrowingRunnable assertion) {
    await().atMost(Run.PATIENCE).untilAsserted(assertion);
  }

  private final class Radio implements ClientListener {
    private final List<ReceivedSds> messages = new CopyOnWriteArrayList<>();
    private final McDataClient client;
    private volatile List<Alarm> alarms = List.of();
    private volatile DataSession session;

    Radio(String user) {
      ClientSettings settings = ClientSettings.of(urls, user, Station.PASSWORD).withTrust(pin);
      client =
          McDataClient.connect(user.equals("control") ? settings.withEvents() : settings, this);
      radios.add(this);
      client.ready().join();
    }

    CompletableFuture<Outcome> say(String text) {
      return client.send(client.compose(FIRE, List.of(new Payload.Text(text))));
    }

    List<String> texts() {
      return messages.stream()
          .map(ReceivedSds::sds)
          .filter(sds -> sds.file().isEmpty())
          .map(Sds::text)
          .toList();
    }

    @Override
    public void messageReceived(ReceivedSds message) {
      messages.add(message);
    }

    @Override
    public void alarmsChanged(List<Alarm> changed, boolean complete) {
      alarms = changed;
    }

    @Override
    public void sessionChanged(DataSession changed) {
      session = changed;
    }
  }
}
