package org.mcdata.console.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
  @TempDir Path data;

  @Test
  void valuesOutlastARestart() {
    try (Preferences preferences = Preferences.load(data)) {
      preferences.set(Preference.USER, "contrôle=1");
      preferences.set(Preference.WINDOW_X, -1920);
    }

    assertThat(Preferences.load(data).text(Preference.USER)).isEqualTo("contrôle=1");
    assertThat(Preferences.load(data).number(Preference.WINDOW_X, 0)).isEqualTo(-1920);
  }

  @Test
  void aFaultyValueCostsOnlyItself() throws IOException {
    Files.writeString(
        data.resolve("console.properties"),
        "\uFEFFtheme = light \r\ntext_size=99999999999\r\nuser=\\u12");
    Preferences preferences = Preferences.load(data);

    assertThat(preferences.text(Preference.THEME)).isEqualTo("light");
    assertThat(preferences.number(Preference.TEXT_SIZE, 14)).isEqualTo(14);
  }
}
