package org.mcdata.engine.server.location;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.commit.Latest;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.core.Core;

/**
 * The history of positions. A row for each fix would have the database rewrite a page for each user
 * at every commit, so fixes are gathered and appended in a few chunks.
 */
public final class Tracks {
  /** A fix that is reported later than this is left out, so that a query knows where to stop. */
  private static final Duration LATEST = Duration.ofHours(1);

  private static final int MAX_FIXES = 200_000;
  private static final int MAX_FIXES_PER_USER = 5_000;

  /** A unit that stands still is noted only this often. */
  private static final Duration STANDING = Duration.ofMinutes(1);

  private static final int STILL_METRES = 5;
  private static final int MAX_PER_FLUSH = 60;
  private static final Duration SLICE = Duration.ofMinutes(30);
  private static final Duration PURGE = Duration.ofMinutes(1);

  private final Core core;
  private final TrackStore store;
  private final Disk aside;
  private final Supplier<List<Hold>> holds;
  private final Turnstile work;
  private final Map<McDataId, Fix> noted = new HashMap<>();
  private final Map<Integer, Map<McDataId, List<Fix>>> gathered = new HashMap<>();
  private CompletableFuture<?> purging = CompletableFuture.completedFuture(true);
  private Instant storedAt = Instant.EPOCH;

  public Tracks(Core core, TrackStore store, Disk aside, Supplier<List<Hold>> holds) {
    this.core = core;
    this.store = store;
    this.aside = aside;
    this.holds = holds;
    work = new Turnstile(core.commits());
    core.scheduler().every(Latest.FLUSH, this::flush);
    core.commits().beforeClose(this::flush);
    core.scheduler().every(PURGE, this::purge);
  }

  void add(McDataId user, Fix fix) {
    Fix last = noted.get(user);
    boolean still =
        last != null
            && last.position().metresTo(fix.position()) < STILL_METRES
            && Duration.between(last.at(), fix.at()).abs().compareTo(STANDING) < 0;
    if (!still && fix.at().isAfter(core.now().minus(LATEST))) {
      noted.put(user, fix);
      List<Fix> fixes =
          gathered
              .computeIfAbsent(Latest.bucketOf(user), key -> new HashMap<>())
              .computeIfAbsent(user, key -> new ArrayList<>());
      if (fixes.size() < MAX_PER_FLUSH) {
        fixes.add(fix);
      }
    }
  }

  /** It reads a slice at a time, so that no commit waits long. */
  CompletableFuture<List<Track>> find(Set<McDataId> users, Instant from, Instant until) {
    flush();
    int each = Math.max(2, Math.min(MAX_FIXES_PER_USER, MAX_FIXES / Math.max(1, users.size())));
    long step = Duration.between(from, until).toMillis() / each + 1;
    Map<String, NavigableMap<Long, Fix>> found =
        users.stream().collect(Collectors.toMap(McDataId::uri, user -> new TreeMap<>()));
    BiConsumer<String, Fix> keep =
        (user, fix) -> {
          if (!fix.at().isBefore(from) && !fix.at().isAfter(until)) {
            Optional.ofNullable(found.get(user))
                .ifPresent(
                    slots ->
                        slots.merge(
                            Duration.between(from, fix.at()).toMillis() / step,
                            fix,
                            (one, other) -> one.at().isAfter(other.at()) ? one : other));
          }
        };
    Instant end =
        Collections.min(
            List.of(
                until.plus(LATEST).plus(Latest.FLUSH),
                Collections.max(List.of(storedAt, core.now())).plusMillis(1)));
    CompletableFuture<?> read = CompletableFuture.completedFuture(true);
    for (int bucket : users.stream().mapToInt(Latest::bucketOf).distinct().toArray()) {
      for (Instant start = from; start.isBefore(end); start = start.plus(SLICE)) {
        Instant slice = start;
        read =
            read.thenCompose(
                    before -> work.read(() -> store.chunks(bucket, slice, slice.plus(SLICE))))
                .thenCompose(chunks -> aside.run(() -> decode(chunks, keep)));
      }
    }
    return read.thenApply(
        done ->
            users.stream()
                .sorted()
                .map(
                    user ->
                        new Track(
                            user, List.copyOf(requireNonNull(found.get(user.uri())).values())))
                .filter(track -> !track.fixes().isEmpty())
                .toList());
  }

  private static boolean decode(List<Bytes> chunks, BiConsumer<String, Fix> each)
      throws IOException {
    for (Bytes chunk : chunks) {
      TrackChunk.decode(chunk, each);
    }
    return true;
  }

  private void flush() {
    if (!gathered.isEmpty()) {
      Instant at = Collections.max(List.of(core.now(), storedAt.plusMillis(1)));
      storedAt = at;
      gathered.forEach(
          (bucket, fixes) ->
              core.commits().writeSoon(() -> store.add(bucket, at, TrackChunk.encode(fixes))));
      gathered.clear();
    }
  }

  /** A hold on any group keeps everyone's tracks of its time. */
  private void purge() {
    if (!purging.isDone()) {
      return;
    }
    Instant limit = core.now().minus(core.site().service().field().retention());
    List<Consumer<Integer>> spans = new ArrayList<>();
    Instant free = Instant.EPOCH;
    for (Hold hold :
        holds.get().stream()
            .filter(held -> held.from().isBefore(limit))
            .sorted(Comparator.comparing(Hold::from))
            .toList()) {
      Instant start = free;
      spans.add(bucket -> store.purge(bucket, start, hold.from()));
      free =
          Collections.max(
              List.of(
                  free,
                  hold.until() == null || hold.until().isAfter(limit)
                      ? limit
                      : hold.until().plus(LATEST)));
    }
    Instant last = free;
    spans.add(bucket -> store.purge(bucket, last, limit));
    purging =
        work.write(
            () -> {
              IntStream.range(0, Latest.BUCKETS)
                  .forEach(bucket -> spans.forEach(span -> span.accept(bucket)));
              return true;
            });
  }
}
