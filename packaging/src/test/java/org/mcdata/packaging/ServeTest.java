package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.Bytes;

class ServeTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  @Test
  void servesFromTheAccountsFolderWithoutJavaFxAndStopsCleanly() throws IOException {
    ProcessBuilder command = Station.serve(home);
    command.command().removeAll(List.of("--data", "data"));

    command.environment().put("JAVA_OPTS", "-Xlog:class+load:file=classes.txt");
    command.environment().put("HOME", home.resolve("50% (é)").toString());
    Path logs = Files.createDirectories(home.resolve("50% (é)/.local/share/mcdata/logs"));
    Files.write(logs.resolve("server.log"), new byte[11 << 20]);
    Run server = launcher.start(command);
    Station.radio(Station.urlOf(server), "control", new ClientListener() {}).close();

    server.terminate().exitsWith(0);

    assertThat(server.out())
        .matches(
            "ready http://127\\.0\\.0\\.1:\\d+ sip 127\\.0\\.0\\.1:\\d+ msrp 127\\.0\\.0\\.1:[1-9]\\d*\n");
    assertThat(server.err()).isEmpty();
    assertThat(logs.resolve("server.log.1")).hasSize(11 << 20);
    assertThat(logs.resolve("server.log"))
        .content()
        .contains("Stopping")
        .doesNotContain(Station.PASSWORD);
    assertThat(home.resolve("classes.txt")).content().contains("org.h2.").doesNotContain("javafx.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--sip-port", "--http-port", "--msrp-port"})
  void namesAPortThatIsInUse(String option) throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = String.valueOf(taken.getLocalPort());
      ProcessBuilder command = Station.serve(home);
      command.command().set(command.command().indexOf(option) + 1, port);

      assertThat(launcher.start(command).failsWith(1)).contains(port, "in use");
    }
  }

  @Test
  void refusesToShareAPort() {
    assertThat(launcher.start(home, "serve", "--msrp-port", 8080).failsWith(2))
        .contains("HTTP and MSRP cannot share port 8080");
  }

  @Test
  void leavesALockedFolderToItsServerAndADamagedOneAsItIs() throws IOException {
    Run first = launcher.start(Station.serve(home)).ready();

    assertThat(launcher.start(Station.serve(home)).failsWith(1))
        .contains(home.resolve("data").toString(), "in use");
    Station.radio(Station.urlOf(first), "control", new ClientListener() {}).close();
    first.terminate().exitsWith(0);

    Path database =
        contents().keySet().stream()
            .filter(file -> file.toString().endsWith(".mv.db"))
            .findFirst()
            .orElseThrow();
    byte[] noise = new byte[(int) Files.size(database)];
    new Random(1).nextBytes(noise);
    Files.write(database, noise);
    Map<Path, Bytes> before = contents();

    assertThat(launcher.start(Station.serve(home)).failsWith(1)).contains("damaged", "backup");
    assertThat(contents().equals(before)).as("every file is as it was").isTrue();
  }

  @Test
  void namesTheKeyAndLineOfAFaultInTheSiteFile() throws IOException {
    ProcessBuilder command = Station.serve(home);
    Files.writeString(
        home.resolve("site.json"),
        Station.SITE.replace("\"displayName\": \"Engine", "\"dispayName\": \"Engine"));

    assertThat(launcher.start(command).failsWith(1)).contains("site.json", "dispayName", "line 5");
    assertThat(home.resolve("data")).doesNotExist();
  }

  @Test
  void needsASiteAtFirstAndRefusesAnotherDatabase() {
    assertThat(launcher.start(home, "serve").failsWith(1)).contains("--site");
    assertThat(launcher.start(home, "serve", "--database", "jdbc:h2:mem:other").failsWith(1))
        .contains("jdbc:postgresql://");
    assertThat(home).isEmptyDirectory();
  }

  private Map<Path, Bytes> contents() throws IOException {
    Map<Path, Bytes> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(home.resolve("data"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Bytes.of(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
