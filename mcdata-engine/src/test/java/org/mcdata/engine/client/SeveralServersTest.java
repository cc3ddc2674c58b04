package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.engine.server.TestSite.toUser;

import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.server.McDataServer;
import org.mcdata.engine.server.MemoryStorage;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.Standby;
import org.mcdata.engine.server.TestSite;

class SeveralServersTest extends LoopbackTest {
  @Test
  void aClientFindsTheLeaderAndLeavesItForALaterTermThoughItStillAnswers() {
    storage.setTerm(1);
    start(new TestSite());
    Standby standby = new Standby(ServerAddress.anyLoopbackPorts(), folder.resolve("key"));
    List<URI> both = List.of(urlOf(standby), server.url());
    Crew control =
        connect(ClientSettings.of(both, "control", TestSite.passwordOf("control")).withEvents())
            .ready();
    assertThat(control.links).noneMatch(Link.Down.class::isInstance);
    storage.setFull(true);
    CompletableFuture<Outcome> waiting = control.say(toUser("engine"), "held up");

    standby.close();
    MemoryStorage later = new MemoryStorage();
    later.setTerm(2);
    try (McDataServer successor =
        McDataServer.start(
            standby.address(), later, folder.resolve("key"), new TestSite().file())) {
      assertThat(waiting.join()).isEqualTo(ACCEPTED);
      Crew engine =
          connect(ClientSettings.of(successor.url(), "engine", TestSite.passwordOf("engine")));
      assertThat(engine.message(0).sds().text()).isEqualTo("held up");
      assertThat(control.links)
          .filteredOn(Link.Down.class::isInstance)
          .singleElement()
          .asString()
          .contains("has taken over");
    }
  }

  @Test
  void aStandbySaysWhatItIs() {
    start(new TestSite());
    try (Standby standby = new Standby(ServerAddress.anyLoopbackPorts(), folder.resolve("key"))) {
      assertThat(new WebClient(urlOf(standby)).get("/health", null).join())
          .isEqualTo(new WebClient.Answer(503, "{\"status\":\"standby\"}"));
      assertThatThrownBy(connect(ClientSettings.of(urlOf(standby), "control", "any"))::ready)
          .hasMessageContaining("is a standby");
    }
  }

  private static URI urlOf(Standby standby) {
    return URI.create("http://127.0.0.1:" + standby.address().httpPort());
  }
}
