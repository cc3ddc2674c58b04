package org.mcdata.engine.server.admin;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.Json;

/** Words a change of the site for the journal. No password is ever in a {@link Difference}. */
final class SiteJournal {
  private static final int MAX_DETAIL = 4_000;

  private SiteJournal() {}

  static JournalEntry entry(
      Instant at, @Nullable McDataId by, Difference difference, String reason) {
    List<String> parts = new ArrayList<>();
    if (difference.what() != Difference.What.CHANGED) {
      parts.add(lower(difference.what()));
    }
    difference
        .settings()
        .forEach(shift -> parts.add(shift.key() + ' ' + wordsFor(shift, difference.what())));
    if (difference.password()) {
      parts.add(difference.what() == Difference.What.ADDED ? "password set" : "password changed");
    }
    String detail = String.join("; ", parts);
    String brief =
        detail.length() > MAX_DETAIL
            ? detail.substring(0, detail.offsetByCodePoints(MAX_DETAIL, -1)) + '…'
            : detail;
    return new JournalEntry(
        at,
        by,
        JournalEntry.Action.CONFIGURED,
        lower(difference.kind()) + ' ' + difference.name(),
        reason.isEmpty() ? brief : reason + ": " + brief);
  }

  private static String wordsFor(Difference.Shift shift, Difference.What what) {
    if (shift.before() instanceof Value.Items before
        && shift.after() instanceof Value.Items after) {
      String moves =
          Stream.concat(only(after, before, "+"), only(before, after, "-"))
              .collect(Collectors.joining(" "));
      return moves.isEmpty() ? "reordered" : moves;
    }
    return what == Difference.What.ADDED
        ? text(shift.after())
        : text(shift.before()) + " -> " + text(shift.after());
  }

  private static Stream<String> only(Value.Items in, Value.Items notIn, String sign) {
    Set<Value> others = Set.copyOf(notIn.items());
    return in.items().stream()
        .filter(item -> !others.contains(item))
        .map(item -> sign + text(item));
  }

  private static String text(@Nullable Value value) {
    return value == null
        ? "default"
        : value instanceof Value.Text text ? text.text() : Json.write(value);
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
