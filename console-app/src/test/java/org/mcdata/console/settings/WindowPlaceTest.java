package org.mcdata.console.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class WindowPlaceTest {
  private static final Rectangle2D MAIN = new Rectangle2D(0, 0, 1920, 1080);
  private static final Rectangle2D LEFT = new Rectangle2D(-2560, 0, 2560, 1440);
  private static final Rectangle2D ON_LEFT = new Rectangle2D(-2500, 20, 2400, 1400);
  private static final Rectangle2D ON_MAIN = new Rectangle2D(200, 100, 1000, 600);

  @Test
  void aWindowStaysWhereItWasPut() {
    assertThat(WindowPlace.fit(ON_LEFT, List.of(MAIN, LEFT), List.of())).isEqualTo(ON_LEFT);
  }

  @Test
  void aWindowWhoseScreenIsGoneComesBackWhole() {
    assertThat(WindowPlace.fit(ON_LEFT, List.of(MAIN), List.of(ON_MAIN))).isEqualTo(MAIN);
  }

  @Test
  void aCornerInSightIsNotEnough() {
    assertThat(WindowPlace.fit(new Rectangle2D(1780, 1000, 1366, 768), List.of(MAIN), List.of()))
        .matches(MAIN::contains);
  }

  @Test
  void aNewWindowTakesTheEmptyScreen() {
    Rectangle2D nowhere = new Rectangle2D(-90_000, 0, 1000, 600);

    assertThat(WindowPlace.fit(nowhere, List.of(MAIN, LEFT), List.of(ON_MAIN)))
        .matches(LEFT::contains);
    assertThat(WindowPlace.fit(nowhere, List.of(MAIN, LEFT), List.of())).matches(MAIN::contains);
  }
}
