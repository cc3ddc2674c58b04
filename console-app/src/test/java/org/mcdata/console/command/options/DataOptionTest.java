package org.mcdata.console.command.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataOptionTest {
  @TempDir Path home;

  @Test
  void followsEachPlatformsCustom() {
    Map<String, String> environment =
        Map.of("HOME", home.toString(), "LOCALAPPDATA", home.resolve("Local").toString());

    assertThat(DataOption.perUser("Linux", environment::get))
        .isEqualTo(home.resolve(".local/share/mcdata"));
    assertThat(DataOption.perUser("Mac OS X", environment::get))
        .isEqualTo(home.resolve("Library/Application Support/MCData"));
    assertThat(DataOption.perUser("Windows 11", environment::get))
        .isEqualTo(home.resolve("Local/MCData"));
  }

  @Test
  void takesTheXdgFolderOnlyIfItIsAbsolute() {
    assertThat(DataOption.perUser("Linux", Map.of("XDG_DATA_HOME", home.toString())::get))
        .isEqualTo(home.resolve("mcdata"));
    assertThat(
            DataOption.perUser("Linux", Map.of("XDG_DATA_HOME", "", "HOME", home.toString())::get))
        .isEqualTo(home.resolve(".local/share/mcdata"));
  }
}
