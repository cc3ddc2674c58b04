package org.mcdata.console.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.Problem;

class ExerciseFolderTest {
  @TempDir Path data;

  @Test
  void startsAfreshButNeverEmptiesAFolderThatIsHeld() throws IOException {
    Path used;
    try (ExerciseFolder first = ExerciseFolder.claimIn(data)) {
      used = Files.writeString(first.path().resolve("history"), "first");
      try (ExerciseFolder second = ExerciseFolder.claimIn(data)) {
        assertThat(second.path()).isNotEqualTo(first.path());
        assertThat(used).hasContent("first");
      }
    }
    try (ExerciseFolder next = ExerciseFolder.claimIn(data)) {
      assertThat(next.path()).isEqualTo(used.getParent()).isEmptyDirectory();
    }
  }

  @Test
  void leavesAFolderThatNoExerciseMade() throws IOException {
    Path theirs = Files.createDirectories(data.resolve("training/exercise-1"));
    Path notes = Files.writeString(theirs.resolve("notes"), "mine");

    ExerciseFolder.claimIn(data).close();
    ExerciseFolder.claimIn(data).close();

    assertThat(notes).hasContent("mine");
  }

  @Test
  void saysWhereItCannotWrite() throws IOException {
    Path file = Files.createFile(data.resolve("not a folder"));

    assertThatThrownBy(() -> ExerciseFolder.claimIn(file))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("not a folder");
  }
}
