package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example in docs/library.md, so that the page cannot go out of date. */
class LibraryExampleTest {
  private static final Path PAGE = Path.of("../docs/library.md");

  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  @Test
  void theExampleDeliversItsMessage() throws IOException {
    Path source = Files.writeString(home.resolve("Pager.java"), block("java"));
    ProcessBuilder serve = Station.serve(home);
    serve.command().add("--tls");
    Run server = launcher.start(serve);
    URI url = Station.urlOf(server);
    String fingerprint = server.out().replaceFirst("(?s).* fingerprint (\\S+).*", "$1");
    Run crew =
        launcher.start(
            Station.client(
                home, url, "listen", "engine1", "--fingerprint", fingerprint, "--count", 1));

    ProcessBuilder example = Launcher.command(home);
    example.environment().put("MCDATA_PASSWORD", Station.PASSWORD);
    example.command(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        withoutTheOtherModules(),
        source.toString(),
        url.toString(),
        fingerprint,
        "control",
        Station.id("engine1").uri(),
        "Return to station");
    crew.ready();

    assertThat(launcher.start(example).exitsWith(0).out().lines()).last().isEqualTo("DELIVERED");
    assertThat(crew.exitsWith(0).out()).contains("Control 1", "Return to station");
  }

  @Test
  void theDependencyIsTheEngineThatWasBuilt() throws IOException {
    String jar =
        block("xml")
            .replaceAll(
                "(?s).*<artifactId>(.*)</artifactId>.*<version>(.*)</version>.*", "$1-$2.jar");

    assertThat(System.getProperty("java.class.path")).contains(jar);
  }

  private static String block(String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(Files.readString(PAGE));
    assertThat(block.find()).as("a block of %s", language).isTrue();
    return block.group(1);
  }

  private static String withoutTheOtherModules() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .filter(entry -> entry.endsWith(".jar"))
        .filter(entry -> !entry.matches(".*\\b(console-app|local-store|javafx|h2)-[^/\\\\]*"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
