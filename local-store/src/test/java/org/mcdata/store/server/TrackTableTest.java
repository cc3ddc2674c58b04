package org.mcdata.store.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Bytes;

@ParameterizedClass
@EnumSource(Home.class)
class TrackTableTest {
  @Parameter Home home;

  @Test
  void chunksAreFoundByBucketAndTimeAfterReopeningAndPurgedOldestFirst(@TempDir Path folder) {
    try (ServerDatabase database = home.open(folder)) {
      database.commit(
          UUID.randomUUID(),
          () ->
              IntStream.range(0, 200)
                  .forEach(
                      i ->
                          database
                              .tracks()
                              .add(i % 2, Instant.ofEpochSecond(i), Bytes.utf8("c" + i))));
    }
    List<Bytes> found = new ArrayList<>();

    try (ServerDatabase database = home.open(folder)) {
      database.commit(
          UUID.randomUUID(),
          () -> database.tracks().purge(0, Instant.ofEpochSecond(2), Instant.ofEpochSecond(200)));
      database.read(
          () ->
              found.addAll(database.tracks().chunks(0, Instant.EPOCH, Instant.ofEpochSecond(126))));
    }

    assertThat(found).map(Bytes::asUtf8).containsExactlyInAnyOrder("c0", "c122", "c124");
  }
}
