package org.mcdata.packaging.installer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "GPL-2.0-only",
        "GNU General Public License, version 3",
        "AGPL-3.0",
        "GNU Affero General Public License v3, with MIT parts",
        "Unknown license"
      })
  void aLibraryUnderTheGplOrAnUnknownLicenceStopsTheBuild(String licence, @TempDir Path folder)
      throws IOException {
    Path jar = folder.resolve("maps-2.0.jar");
    new ZipOutputStream(Files.newOutputStream(jar)).close();

    assertThatThrownBy(() -> new Notices().addLibraries(List.of(maps(licence)), List.of(jar)))
        .hasMessageContainingAll("maps 2.0", licence);
  }

  @Test
  void theClassPathExceptionOrASecondLicenceAllowsIt() {
    assertThat(maps("GPLv2+CE").licence()).isEqualTo(Licence.GPL_WITH_CLASS_PATH_EXCEPTION);
    assertThat(maps("GPL-3.0", "EPL-2.0").licence()).isEqualTo(Licence.EPL_2);
  }

  @Test
  void aJarOfUnknownOriginStopsTheBuild() {
    assertThatThrownBy(
            () ->
                new Notices()
                    .addLibraries(List.of(maps("MIT")), List.of(Path.of("maps-2.0.1.jar"))))
        .hasMessageContaining("maps-2.0.1.jar");
  }

  @Test
  void aLicenceThatAJarCarriesIsFoundInAnyFolder(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("maps-2.0.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("META-INF/maven/maps/LICENSE.tiles", "maps/Notice.class")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("Words of " + name).getBytes(UTF_8));
      }
    }
    Notices notices = new Notices();

    notices.addLibraries(List.of(maps("Public domain")), List.of(jar));

    assertThat(notices.text())
        .contains("Words of META-INF/maven/maps/LICENSE.tiles")
        .doesNotContain("Notice.class");
  }

  private static Library maps(String... licences) {
    return new Library("maps", "2.0", "Maps", "", "", List.of(licences));
  }
}
