package org.mcdata.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;

/**
 * A parser as Jazzer sees it. Each subclass has the two static methods that Jazzer looks for, and
 * the ordinary tests give it its seeds and what Jazzer has found.
 */
public abstract class FuzzTarget {
  protected abstract List<Bytes> seeds();

  /** Fails unless the input is read as it should be, or refused. Gives whether it was read. */
  protected abstract boolean take(Bytes input);

  /** Inputs that once failed. */
  protected List<Bytes> findings() {
    return List.of();
  }

  @Test
  void readsItsSeeds() {
    assertThat(seeds()).isNotEmpty().allMatch(this::take);
  }

  @Test
  void bearsWhatWasFoundAndEverySeedCutShort() {
    Stream<Bytes> cut =
        seeds().stream()
            .flatMap(
                seed ->
                    IntStream.range(0, seed.size())
                        .mapToObj(end -> Bytes.of(seed.toArray(), 0, end)));

    assertThat(Stream.concat(findings().stream(), cut).map(this::take)).contains(false);
  }

  protected final void sow(String corpus) throws IOException {
    for (Bytes seed : seeds()) {
      Files.write(Path.of(corpus, "seed" + seed.hashCode()), seed.toArray());
    }
  }

  /** With the line ends of the network. */
  protected static Bytes lines(String text) {
    return Bytes.utf8(text.replace("\n", "\r\n"));
  }

  /** The input in two pieces, cut at a place that follows from its contents. */
  protected static List<Bytes> halves(Bytes input) {
    int cut = Math.floorMod(input.hashCode(), input.size() + 1);
    return List.of(Bytes.of(input.toArray(), 0, cut), Bytes.of(input.toArray(), cut, input.size()));
  }
}
