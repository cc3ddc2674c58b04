package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Works the exercise at life's pace, and takes the manual's pictures: {@code mvn -Ppictures}. */
class GuidePictures extends InWindow {
  @Test
  void theExercise() {
    look = Look.chosenOr("dark,1366x768,14");
    open(new Launch.Training(data));
    comes("#coachBanner", "Command 1 wants");
    send("All crews: the wind is turning north-east. Keep out of the smoke.");
    acknowledge("Patrol 5");
    comes("#coachBanner", "has ended");
    press("Ctrl+2");
    press("F7");
    send("false");
    send("Pressed by mistake");
    press("Ctrl+1");
    acknowledge("Ladder 4");
    comes("#alarmBanner", "Rescue 6");
    comes("#history", "Mayday");
    send("Rescue 6, help is coming in by the west door.");
    comes("#history", "take the emergency team");
    picture("console");

    press("Ctrl+F12");
    press("F2");
    shows("#lastMessages", "Mayday");
    picture("alarms");
    press("Shift+F2");
    shows("#mapFacts", "Rescue 6");
    // By then the ground has been drawn.
    comes("#alarmBanner", "00:2");
    picture("map");
    press("Ctrl+6");
    shows("#boardSummary", "12 units");
    picture("units");
    acknowledge("Rescue 6");

    press("Ctrl+3");
    comes("#requests", "Hazmat 2");
    picture("live");
    press("F4");

    press("Ctrl+4");
    press("Ctrl+B");
    send("recorded");
    type("footway");
    shows("#resultCount", "of 4");
    for (int row = 0; row < 4; row++) {
      press("Down");
    }
    shows("#around", "very slippery");
    shows("#archiveReceipts", "Patrol 5");
    picture("archive");

    press("Ctrl+7");
    shows("#entries", "Medic 7");
    picture("admin");
  }

  private void acknowledge(String crew) {
    comes("#alarmBanner", crew);
    soon(
        () -> {
          press("F1");
          onScreen(() -> assertThat(texts("#alarmBanner")).noneMatch(text -> text.contains(crew)));
        });
  }

  /** As {@link #shows}, with the patience that the story needs. */
  private void comes(String selector, String text) {
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> fromScreen(() -> String.join(" ", texts(selector))).contains(text));
  }
}
