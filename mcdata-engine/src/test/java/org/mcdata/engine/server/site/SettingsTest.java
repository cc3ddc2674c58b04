package org.mcdata.engine.server.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.Value;

class SettingsTest {
  @ParameterizedTest
  @EnumSource(SiteEntry.Kind.class)
  void everyKeyThatIsReadIsExplainedOnceAndIsInTheManual(SiteEntry.Kind kind) throws IOException {
    List<String> explained =
        Settings.all().stream()
            .filter(setting -> setting.kind() == kind)
            .map(Setting::key)
            .toList();

    assertThat(explained)
        .containsExactlyInAnyOrderElementsOf(Settings.askedOf(kind, Role.FIELD).keySet());
    assertThat(Files.readString(Path.of("../docs/configuration.md")))
        .contains(
            explained.stream().map(key -> '`' + key.replace("permissions.", "") + '`').toList());
  }

  @Test
  void aSettingHasTheBoundsAndTheDefaultThatItsReaderEnforces() {
    assertThat(Settings.all())
        .extracting(Setting::key, Setting::form, Setting::least, Setting::usual)
        .contains(
            tuple("sessionSeconds", Setting.Form.SECONDS, 90L, new Value.Whole(180)),
            tuple("retentionSeconds", Setting.Form.SECONDS, 1L, null),
            tuple("maxGroupBytes", Setting.Form.BYTES, 0L, null),
            tuple("extensionPolicy", Setting.Form.CHOICE, 0L, new Value.Text("ask")));
  }
}
