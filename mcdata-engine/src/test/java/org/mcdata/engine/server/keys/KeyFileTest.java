package org.mcdata.engine.server.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;

class KeyFileTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theKeyIsMadeOnceAndOnlyItsOwnerCanReadIt() throws IOException {
    Path file = folder.resolve("server.key");
    Bytes first = KeyFile.load(file, true).fingerprint("x");

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(KeyFile.load(file, true).fingerprint("x")).isEqualTo(first);
    assertThat(KeyFile.load(folder.resolve("other.key"), true).fingerprint("x"))
        .isNotEqualTo(first);
  }

  @Test
  void aLostOrDamagedKeyIsNeverReplaced() throws IOException {
    Path cut = Files.write(folder.resolve("cut.key"), new byte[5]);

    assertThatThrownBy(() -> KeyFile.load(folder.resolve("lost.key"), false))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("restore");
    assertThatThrownBy(() -> KeyFile.load(cut, true)).isInstanceOf(Problem.class);
    assertThat(folder.toFile().list()).containsExactly("cut.key");
    assertThat(cut).hasSize(5);
  }
}
