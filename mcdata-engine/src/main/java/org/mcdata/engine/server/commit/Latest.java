package org.mcdata.engine.server.commit;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.Scheduler;

/**
 * One value for each user, which changes too often to be written each time. Users share a few
 * documents, which are written every ten seconds, so a crash loses as much.
 */
public final class Latest<T> {
  public static final int BUCKETS = 64;
  public static final Duration FLUSH = Duration.ofSeconds(10);

  private final Function<T, McDataId> owner;
  private final List<Map<McDataId, T>> buckets =
      Stream.<Map<McDataId, T>>generate(HashMap::new).limit(BUCKETS).toList();
  private final BitSet unsaved = new BitSet();

  /** Reads the store. */
  public Latest(
      Scheduler scheduler,
      Commits commits,
      Documents<T[]> store,
      IntFunction<T[]> arrays,
      Function<T, McDataId> owner) {
    this.owner = owner;
    store.all().stream().flatMap(Stream::of).forEach(this::put);
    unsaved.clear();
    Runnable flush =
        () -> {
          unsaved.stream()
              .forEach(
                  bucket -> {
                    T[] values = buckets.get(bucket).values().toArray(arrays);
                    commits.writeSoon(() -> store.put(Integer.toString(bucket), values));
                  });
          unsaved.clear();
        };
    scheduler.every(FLUSH, flush);
    commits.beforeClose(flush);
  }

  /** It is stored, so it never changes. Java specifies a string's hash. */
  public static int bucketOf(McDataId user) {
    return Math.floorMod(user.uri().hashCode(), BUCKETS);
  }

  public Optional<T> of(McDataId user) {
    return Optional.ofNullable(buckets.get(bucketOf(user)).get(user));
  }

  public List<T> all() {
    return buckets.stream().flatMap(bucket -> bucket.values().stream()).toList();
  }

  public void put(T value) {
    McDataId user = owner.apply(value);
    buckets.get(bucketOf(user)).put(user, value);
    unsaved.set(bucketOf(user));
  }

  public void remove(McDataId user) {
    buckets.get(bucketOf(user)).remove(user);
    unsaved.set(bucketOf(user));
  }
}
