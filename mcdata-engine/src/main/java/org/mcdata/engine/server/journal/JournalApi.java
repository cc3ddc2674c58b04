package org.mcdata.engine.server.journal;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.operations.JournalFilter;
import org.mcdata.engine.model.operations.JournalPage;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.routing.ApiCall;

/**
 * {@code GET /api/v1/journal}. It reads a few lines at a time and filters them away from the
 * writer, so that a search through years holds up no commit.
 */
public final class JournalApi {
  /** Past this, the answer has what was found so far, and says where to go on. */
  private static final int MAX_LOOKED_AT = 50_000;

  private static final int AT_ONCE = 250;

  private final Journal journal;
  private final Turnstile reads;

  record Page(List<Journal.Line> lines, Journal.Head head, @Nullable Long next) {}

  public JournalApi(Journal journal, Commits commits) {
    this.journal = journal;
    reads = new Turnstile(commits);
  }

  public void list(ApiCall call) {
    call.require(Permission.READ_JOURNAL);
    boolean backwards = call.http().query("before").isPresent();
    if (backwards && call.http().query("after").isPresent()) {
      throw HttpRefusal.badRequest("give after or before, but not both");
    }
    long from = call.number(backwards ? "before" : "after", 0, Long.MAX_VALUE, 0);
    int limit = (int) call.number("limit", 1, JournalPage.MAX_LINES, 100);
    JournalFilter filter = filterOf(call.http());
    reads
        .read(journal::head)
        .thenCompose(
            head ->
                new Walk(filter, limit, backwards, head)
                    .from(backwards ? Math.min(from, head.number() + 1) : from))
        .whenComplete(
            (page, failure) -> {
              if (failure == null) {
                call.respond(page);
              } else {
                call.http()
                    .refuse(
                        500,
                        "server_error",
                        "the journal cannot be read; the server's log has the cause");
              }
            });
  }

  private static JournalFilter filterOf(HttpCall call) {
    String text = call.query("text").orElse("");
    if (text.length() > JournalFilter.MAX_TEXT) {
      throw HttpRefusal.badRequest(
          "text may have at most " + JournalFilter.MAX_TEXT + " characters");
    }
    Set<String> actions =
        call.query("action").stream()
            .flatMap(list -> Stream.of(list.split(",")))
            .map(name -> name.strip().toLowerCase(Locale.ROOT))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    if (!Stream.of(JournalEntry.Action.values())
        .map(JournalApi::nameOf)
        .toList()
        .containsAll(actions)) {
      throw HttpRefusal.badRequest("action must list actions of the journal, like signed_in");
    }
    return new JournalFilter(
        instant(call, "from"), instant(call, "to"), actor(call), actions, text);
  }

  private static @Nullable Instant instant(HttpCall call, String name) {
    try {
      return call.query(name).map(Instant::parse).orElse(null);
    } catch (DateTimeParseException e) {
      throw HttpRefusal.badRequest(name + " must be a time like 2030-01-31T14:00:00Z");
    }
  }

  private static @Nullable McDataId actor(HttpCall call) {
    try {
      return call.query("actor").map(McDataId::new).orElse(null);
    } catch (IllegalArgumentException e) {
      throw HttpRefusal.badRequest("actor must be an MCData ID");
    }
  }

  private static String nameOf(JournalEntry.Action action) {
    return action.name().toLowerCase(Locale.ROOT);
  }

  private static boolean passes(JournalEntry entry, JournalFilter filter) {
    String wanted = filter.text().toLowerCase(Locale.ROOT);
    return (filter.from() == null || !entry.at().isBefore(filter.from()))
        && (filter.to() == null || entry.at().isBefore(filter.to()))
        && (filter.actor() == null || filter.actor().equals(entry.actor()))
        && (filter.actions().isEmpty() || filter.actions().contains(nameOf(entry.action())))
        && Stream.of(Objects.toString(entry.actor(), ""), entry.subject(), entry.reason())
            .anyMatch(field -> field.toLowerCase(Locale.ROOT).contains(wanted));
  }

  /** One request's way through the journal, as that was when it came. */
  private final class Walk {
    private final JournalFilter filter;
    private final int limit;
    private final boolean backwards;
    private final Journal.Head head;
    private final List<Journal.Line> found = new ArrayList<>();
    private int lookedAt;

    Walk(JournalFilter filter, int limit, boolean backwards, Journal.Head head) {
      this.filter = filter;
      this.limit = limit;
      this.backwards = backwards;
      this.head = head;
    }

    /** The line of that number has been dealt with. */
    CompletableFuture<Page> from(long number) {
      boolean atEnd = backwards ? number <= 1 : number >= head.number();
      if (atEnd || found.size() == limit || lookedAt >= MAX_LOOKED_AT) {
        return CompletableFuture.completedFuture(new Page(found, head, atEnd ? null : number));
      }
      long first = backwards ? Math.max(1, number - AT_ONCE) : number + 1;
      long last = backwards ? number - 1 : Math.min(head.number(), number + AT_ONCE);
      lookedAt += AT_ONCE;
      return reads
          .read(() -> journal.after(first - 1, AT_ONCE))
          .thenCompose(
              lines -> {
                Comparator<Journal.Line> order = Comparator.comparingLong(Journal.Line::number);
                lines.stream()
                    .filter(line -> line.number() <= last && passes(line.entry(), filter))
                    .sorted(backwards ? order.reversed() : order)
                    .limit((long) limit - found.size())
                    .forEachOrdered(found::add);
                long reached = backwards ? first : last;
                return from(found.size() == limit ? found.get(limit - 1).number() : reached);
              });
    }
  }
}
