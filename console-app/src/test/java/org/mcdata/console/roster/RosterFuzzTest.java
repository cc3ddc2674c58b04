package org.mcdata.console.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Problem;

/** Jazzer's target: any file gives a plan or its faults, or is refused in a sentence. */
public class RosterFuzzTest {
  private static final List<byte[]> SEEDS =
      List.of(
          (Sample.HEADER + "engine1,Engine 1,field,\"ops, north\"\n").getBytes(UTF_8),
          "sep=;\r\nName;Role;Groups;Aliases;Password\r\n=\"007\";dispatcher;ops;commander;a long passphrase\r\n"
              .getBytes(StandardCharsets.UTF_16),
          Sample.xlsx(
              Sample.row(1, "name", "role") + Sample.row(2, "<c s='1'><v>7</v></c>", "field")));

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    for (byte[] seed : SEEDS) {
      Files.write(Path.of(corpus[0], "seed" + seed.length), seed);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Plan.of(Sample.of(input), Sample.EMPTY, false).faults().forEach(Fault::describe);
    } catch (Problem refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }

  @Test
  void readsItsSeeds() {
    assertThat(SEEDS).allSatisfy(seed -> assertThat(Sample.of(seed).users()).hasSize(1));
  }
}
