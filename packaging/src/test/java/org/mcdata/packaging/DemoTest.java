package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  /** Linux only, since elsewhere a window would open. The two run at once, in one data folder. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void playsAsTextOnPurposeAndWhenThereIsNoDisplay() throws IOException {
    Path real =
        Files.writeString(
            Files.createDirectories(home.resolve("data/server")).resolve("kept"), "real data");
    Run onPurpose = launcher.start(home, "demo", "--text", "--data", "data");
    Run noDisplay = launcher.start(home, "demo", "--data", "data");

    assertThat(onPurpose.exitsWith(0).err()).isEmpty();
    assertThat(noDisplay.exitsWith(0).err()).hasLineCount(1).contains("no display", "libgtk-3-0");
    for (Run run : List.of(onPurpose, noDisplay)) {
      assertThat(run.out())
          .containsSubsequence(
              "TRAINING",
              "Command 1 to Incident 41: Warehouse fire",
              "(position 53.42",
              "The exercise is over.")
          .contains("Café Métro", "https://plans.example/")
          .containsSubsequence(
              "Engine 12 now holds the alias",
              "Command 1 now holds the alias",
              "Command 1 (Incident commander) replies to Incident 41")
          .containsSubsequence(
              "Tanker 3 to Incident 41: (status Refilling)", "Medic 8 enters the zone Cordon")
          .containsPattern(
              "wind warning: delivered \\d+/12, read \\d+/12; silent: .*Rescue 6.*Patrol 5")
          .containsSubsequence("Control 1 to Rescue 6", "Rescue 6 replies to Control 1")
          .containsSubsequence(
              "The message to Tanker 3: delivered 0/1", "Tanker 3 replies to Control 1")
          .containsSubsequence(
              "EMERGENCY ALERT  Patrol 5",
              "ALERT CANCELLED  Patrol 5",
              "closes the alarm of Patrol 5 as false")
          .containsSubsequence(
              "EMERGENCY ALERT  Rescue 6",
              "Good to know you have us",
              "ALERT CANCELLED  Rescue 6",
              "closes the alarm of Rescue 6 as real")
          .containsSubsequence("IMMINENT PERIL  Ladder 4", "closes the alarm of Ladder 4")
          .containsSubsequence(
              "Ladder 4 to Incident 41: (file roof-thermal.png", "has downloaded roof-thermal.png")
          .containsSubsequence(
              "ALERT CANCELLED  Rescue 6",
              "Hazmat 2 was warned",
              "grants Hazmat 2 more time",
              "That is the whole log");
    }
    assertThat(real).hasContent("real data");
    assertThat(real.getParent().toFile().list()).containsExactly("kept");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theConsoleItselfFailsWithNoDisplay() {
    assertThat(launcher.start(home).failsWith(1)).contains("no display", "libgtk-3-0");
  }
}
