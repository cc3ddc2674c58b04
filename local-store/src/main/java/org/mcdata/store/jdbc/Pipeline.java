package org.mcdata.store.jdbc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Holds back plain inserts, whose result is known, and sends them ahead of the next statement in
 * its round trip. The order is kept, and one that fails still fails its transaction.
 */
final class Pipeline {
  /** Each run of statements is prepared as one, so longer runs would seldom come twice. */
  private static final int MAX_HELD = 6;

  private final List<Change> held = new ArrayList<>();

  /** False if it has to be run now. */
  boolean hold(String statement, @Nullable Object[] values) {
    return held.size() < MAX_HELD
        && statement.startsWith("INSERT")
        && statement.endsWith("?)")
        && !statement.contains("SELECT")
        && held.add(new Change(statement, Arrays.asList(values)));
  }

  int size() {
    return held.size();
  }

  /** All that is held, and then this. */
  Change ending(String statement, @Nullable Object[] values) {
    held.add(new Change(statement, Arrays.asList(values)));
    return take();
  }

  Change take() {
    StringJoiner statements = new StringJoiner(";");
    List<@Nullable Object> values = new ArrayList<>();
    for (Change change : held) {
      statements.add(change.statement());
      values.addAll(change.values());
    }
    held.clear();
    return new Change(statements.toString(), values);
  }
}
