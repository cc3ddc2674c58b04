package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  @Test
  void runsThroughLinksFromAFolderWithSpacesAndPassesJavaOptionsOn() throws IOException {
    Path installed = Files.createDirectories(home.resolve("Control room é/bin")).getParent();
    Files.copy(
        Launcher.SCRIPT, installed.resolve("bin/mcdata"), StandardCopyOption.COPY_ATTRIBUTES);
    Path lib = Files.createDirectory(installed.resolve("lib"));
    try (Stream<Path> files = Files.list(Launcher.SCRIPT.getParent().resolveSibling("lib"))) {
      for (Path file : files.toList()) {
        Files.copy(file, lib.resolve(file.getFileName()));
      }
    }
    Path relative =
        Files.createSymbolicLink(home.resolve("a link"), Path.of("Control room é/bin/mcdata"));
    Path absolute =
        Files.createSymbolicLink(
            Files.createDirectory(home.resolve("tools")).resolve("mcdata"), relative);
    ProcessBuilder command = Launcher.command(home).command(absolute.toString(), "--version");
    command.environment().put("JAVA_OPTS", "-Xmx77m -XshowSettings:vm");

    Run run = launcher.start(command).exitsWith(0);

    assertThat(run.out()).matches("MCData Console \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(run.err()).containsPattern("Max. Heap Size: 7\\d\\.00M");
  }

  @Test
  void startsFromTheClassArchiveAndShipsNothingOfItsMaking() throws IOException {
    ProcessBuilder command = Launcher.command(home, "--version");
    command.environment().put("JAVA_OPTS", "-Xlog:class+load:file=classes.txt");
    Path lib = Launcher.SCRIPT.getParent().resolveSibling("lib");

    launcher.start(command).exitsWith(0);

    assertThat(Files.readAllLines(home.resolve("classes.txt")))
        .filteredOn(line -> line.contains("picocli.CommandLine source"))
        .singleElement()
        .asString()
        .contains("shared objects file");
    assertThat(lib).isDirectoryNotContaining("glob:**monocle*");
    try (JarFile jar = new JarFile(lib.resolve("mcdata.jar").toFile())) {
      assertThat(jar.stream()).noneMatch(entry -> entry.getName().endsWith(".class"));
    }
  }

  @Test
  void saysSoWhenJavaHomeHasNoJava() {
    ProcessBuilder command = Launcher.command(home, "--help");
    command.environment().put("JAVA_HOME", home.toString());

    assertThat(launcher.start(command).failsWith(1)).contains("Java 17", "JAVA_HOME");
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo", "serve", "send", "alert", "listen"})
  void everyCommandHasHelp(String command) {
    Run run = launcher.start(home, command, "--help").exitsWith(0);

    assertThat(run.out())
        .startsWith("Usage: mcdata " + command)
        .contains("--json")
        .doesNotContainPattern("--[a-z-]+=");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sned                          | 'sned' is not understood
          --data here serve             | --data must come after 'serve'
          --user control                | --server
          serve --sip-port 65536        | '65536' is not a port
          serve --sip-port=65536        | '65536' is not a port
          serve --tls --plain           | turns TLS off
          listen --server here --user a | 'here' is not an address
          gateway --server http://127.0.0.1:1 --user a --tun t --address 10.9.0.256/24 | --address takes an IPv4
          """)
  void wrongUsageExitsWithTwoAndWritesNothing(String line, String cause) {
    assertThat(launcher.start(home, (Object[]) line.split(" ")).failsWith(2))
        .contains(cause, "--help");
    assertThat(home).isEmptyDirectory();
  }
}
