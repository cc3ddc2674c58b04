package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;

class RosterTest {
  private static final String ROSTER =
      "Name;Display Name;Role;Groups;Password\r\nchief;Chief 1;administrator;Rail Süd;"
          + Station.PASSWORD
          + "\r\n";

  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  @Test
  void aRosterMakesASiteAndChangesItWhileItRuns() throws IOException {
    Path file = Files.writeString(home.resolve("crews.csv"), ROSTER);
    assertThat(offline("import", file, "--dry-run").exitsWith(0).out())
        .contains("Would add 1 user and 1 group");
    assertThat(home.resolve("data")).doesNotExist();
    offline("import", file, "--domain", "fire.example").exitsWith(0);

    URI server =
        Station.urlOf(
            launcher.start(home, "serve", "--data", "data", "--sip-port", 0, "--http-port", 0));
    assertThat(offline("export").failsWith(1)).contains("--server");

    Files.writeString(file, ROSTER + "medic7;=Medic 7;field;rail süd;\r\n");
    Run second = online(server, "import", file, "--credentials", "out.csv", "--json");
    String password = Files.readAllLines(home.resolve("out.csv")).get(1).replace("medic7,", "");
    assertThat(second.objects().get(0).get("changes").findValuesAsText("name"))
        .containsExactly("medic7");
    assertThat(second.out() + second.err()).doesNotContain(password);
    assertThat(Files.getPosixFilePermissions(home.resolve("out.csv")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    try (McDataClient medic =
        McDataClient.connect(
            ClientSettings.of(server, "medic7", password), new ClientListener() {})) {
      assertThat(medic.ready()).succeedsWithin(Run.PATIENCE);
    }
    assertThat(online(server, "export").out().lines())
        .containsExactly(
            "name,display name,role,groups",
            "chief,Chief 1,administrator,rail-sud",
            "medic7,'=Medic 7,field,rail-sud");
  }

  private Run offline(Object... arguments) {
    return launcher.start(roster(arguments, "--data", "data"));
  }

  private Run online(URI server, Object... arguments) {
    ProcessBuilder command = roster(arguments, "--server", server, "--user", "chief");
    command.environment().put("MCDATA_PASSWORD", Station.PASSWORD);
    return launcher.start(command).exitsWith(0);
  }

  private ProcessBuilder roster(Object[] arguments, Object... where) {
    return Launcher.command(
        home, Stream.of(new Object[] {"roster"}, arguments, where).flatMap(Stream::of).toArray());
  }
}
