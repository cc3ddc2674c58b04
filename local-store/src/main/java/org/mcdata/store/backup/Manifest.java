package org.mcdata.store.backup;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.mcdata.store.jdbc.Counter;

/**
 * The first entry of a backup.
 *
 * @param format of the archive. Every format keeps this entry and the {@link Seal}
 * @param version of the program that wrote it
 * @param schema the number of the last migration that the tables had
 */
public record Manifest(int format, String version, Instant at, int schema, List<Counter> counters) {
  public static final int FORMAT = 1;
  static final String ENTRY = "mcdata-backup.json";

  public Manifest {
    requireNonNull(version, "version is missing");
    requireNonNull(at, "at is missing");
    counters = List.copyOf(counters);
  }
}
