package org.mcdata.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;
  private URI url;

  @Test
  void whatWasSentIsExportedAndItsJournalVerified() throws IOException {
    assertThat(verify().failsWith(1)).contains("no server's database");
    assertThat(home.resolve("data")).doesNotExist();
    Run server = launcher.start(Station.serve(home));
    url = Station.urlOf(server);
    Files.writeString(home.resolve("plan.txt"), "the plan");
    run("send", "engine1", "--to", "control", "--file", "plan.txt", "--keep", "Ground floor")
        .exitsWith(0);

    Run bundle =
        run(
            "export",
            "control",
            "--account",
            "Engine 1",
            "--words",
            "FLOOR",
            "--from",
            "engine1",
            "--since",
            "1h ago",
            "--json",
            "out.zip");
    Run forbidden = run("export", "engine2", "--account", "engine1", "no.csv");
    assertThat(verify().failsWith(1)).contains("A running server is using");
    assertThat(forbidden.failsWith(1)).isNotBlank();
    assertThat(home.resolve("no.csv")).doesNotExist();
    assertThat(bundle.exitsWith(0).objects().get(0).get("entries").asInt()).isOne();
    try (ZipFile zip = new ZipFile(home.resolve("out.zip").toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("files/0001-plan.txt"))).hasContent("the plan");
      assertThat(zip.getInputStream(zip.getEntry("entries.json"))).asString(UTF_8).contains("Kept");
    }

    server.kill();
    JsonNode whole = verify("--json").exitsWith(0).objects().get(0);
    assertThat(verify("--head", whole.get("head").asText()).exitsWith(0).out())
        .contains("is line " + whole.get("lines").asLong());
    assertThat(verify("--head", "f".repeat(64)).failsWith(1)).contains("none has that head");
  }

  private Run verify(Object... more) {
    return launcher.start(
        home,
        Stream.concat(Stream.of("journal", "verify", "--data", "data"), Stream.of(more)).toArray());
  }

  private Run run(String command, String user, Object... more) {
    return launcher.start(Station.client(home, url, command, user, more));
  }
}
