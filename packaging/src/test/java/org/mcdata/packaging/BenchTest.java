package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  @Test
  void aSmallRunAccountsForEveryDeliveryAndLeavesNothing() throws IOException {
    Path scratch = Files.createDirectory(home.resolve("scratch"));

    Run run =
        launcher
            .start(
                home,
                "bench",
                "group",
                "--members",
                3,
                "--rate",
                5,
                "--warm-up",
                0,
                "--seconds",
                1,
                "--in",
                scratch,
                "--server-java",
                "-XX:TieredStopAtLevel=1",
                "--json")
            .exitsWith(0);

    Map<String, Double> figures = new HashMap<>();
    run.objects()
        .get(0)
        .get("figures")
        .forEach(
            figure -> figures.put(figure.get("name").asText(), figure.get("value").asDouble()));
    assertThat(figures.get("Deliveries, in all"))
        .isPositive()
        .isEqualTo(3 * figures.get("Messages accepted, in all"));
    assertThat(figures.get("Server's live heap")).isPositive();
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void anOptionBeforeTheBenchmarksNameIsNotQuietlyIgnored() {
    assertThat(launcher.start(home, "bench", "--json", "direct").failsWith(2))
        .contains("must come after 'direct'");
  }
}
