package org.mcdata.engine.server.retention;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.content.Vault;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.messagestore.Holders;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.messagestore.StoredBody;
import org.mcdata.engine.server.messagestore.Uploads;
import org.mcdata.engine.server.search.Hits;
import org.mcdata.engine.server.search.Queries;
import org.mcdata.engine.server.search.SearchIndex;

/**
 * Removes what is past its time or has no holder left, from every account at once, unless it is
 * held.
 */
public final class Purger {
  private static final Duration SWEEP = Duration.ofSeconds(10);

  /**
   * How far behind a device may fall, in changes of the whole store, and still hear of every
   * deletion.
   */
  private static final int TOMBSTONE_SPAN = 200_000;

  /** Rows, with a kilobyte of a message counting as one. An emergency may have to wait for them. */
  private static final int PER_COMMIT = 1_000;

  private static final int ROWS_OF_A_BODY = 5;
  private static final int PER_SEARCH = 2_000;

  private final Core core;
  private final Shelves shelves;
  private final Uploads uploads;
  private final SearchIndex index;
  private final Holds holds;
  private final Vault vault;
  private final Turnstile work;
  private boolean sweeping;
  private long purged;

  /** What one commit did, and the hits that it left for the next. */
  private record Slice(int bodies, List<UUID> files, List<Hits.Hit> rest) {}

  public Purger(
      Core core, Shelves shelves, Uploads uploads, SearchIndex index, Holds holds, Vault vault) {
    this.core = core;
    this.shelves = shelves;
    this.uploads = uploads;
    this.index = index;
    this.holds = holds;
    this.vault = vault;
    work = new Turnstile(core.commits());
  }

  public void start() {
    core.scheduler().every(SWEEP, this::sweep);
  }

  private void sweep() {
    if (sweeping) {
      return;
    }
    sweeping = true;
    purged = 0;
    CompletableFuture<Boolean> all = purgeAll(() -> index.orphans(holds.all(), PER_SEARCH));
    for (Queries.Age age : ages()) {
      all = all.thenCompose(before -> purgeAll(() -> index.expired(age, holds.all(), PER_SEARCH)));
    }
    all.whenComplete(
        (done, failure) -> {
          sweeping = false;
          if (purged > 0) {
            core.journalSoon(
                new JournalEntry(
                    core.now(),
                    null,
                    JournalEntry.Action.PURGED,
                    purged + " from the message store",
                    "past their time, or deleted by all who held them"));
          }
          long durable = index.durableMark();
          if (durable > TOMBSTONE_SPAN) {
            core.commits()
                .writeSoon(() -> shelves.store().forgetTombstones(durable - TOMBSTONE_SPAN));
          }
        });
  }

  /** The site's time is for direct messages, and for groups that have none of their own. */
  private List<Queries.Age> ages() {
    Map<Duration, Set<McDataId>> groups = new HashMap<>();
    core.site()
        .groups()
        .forEach(
            group ->
                group
                    .retention()
                    .ifPresent(
                        time ->
                            groups.computeIfAbsent(time, key -> new HashSet<>()).add(group.id())));
    List<Queries.Age> ages = new ArrayList<>();
    groups.forEach((time, ids) -> ages.add(new Queries.Age(core.now().minus(time), ids, false)));
    Set<McDataId> apart = groups.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    core.site()
        .service()
        .retention()
        .ifPresent(time -> ages.add(new Queries.Age(core.now().minus(time), apart, true)));
    return ages;
  }

  private CompletableFuture<Boolean> purgeAll(Supplier<CompletableFuture<Hits>> search) {
    long before = purged;
    return search
        .get()
        .thenCompose(
            found ->
                purge(found.hits())
                    .thenCompose(
                        done ->
                            found.more() && purged > before
                                ? purgeAll(search)
                                : CompletableFuture.completedFuture(true)));
  }

  /** The holds are asked again, since one may have been placed after the search. */
  private CompletableFuture<Boolean> purge(List<Hits.Hit> hits) {
    if (hits.isEmpty()) {
      return CompletableFuture.completedFuture(true);
    }
    List<Hold> standing = holds.all();
    return work.write(() -> removeSome(hits, standing))
        .thenCompose(
            slice -> {
              purged += slice.bodies();
              slice.files().forEach(vault::discard);
              return purge(slice.rest());
            });
  }

  private Slice removeSome(List<Hits.Hit> hits, List<Hold> standing) {
    List<UUID> files = new ArrayList<>();
    int bodies = 0;
    int next = 0;
    for (int rows = 0; next < hits.size() && rows < PER_COMMIT; next++) {
      Optional<StoredBody> body =
          shelves
              .store()
              .body(hits.get(next).id())
              .filter(
                  found ->
                      standing.stream()
                          .noneMatch(hold -> hold.covers(found.to().id(), found.at())));
      if (body.isPresent()) {
        List<ObjectStore.Filing> filings = shelves.store().filingsOf(body.get().number());
        remove(body.get(), filings).ifPresent(files::add);
        rows += ROWS_OF_A_BODY + filings.size() + body.get().content().size() / 1_000;
        bodies++;
      }
    }
    return new Slice(bodies, files, hits.subList(next, hits.size()));
  }

  /** Gives its file, if nothing else needs that. */
  private Optional<UUID> remove(StoredBody body, List<ObjectStore.Filing> filings) {
    ObjectStore store = shelves.store();
    long number = body.number();
    IntStream.Builder holders = IntStream.builder();
    body.standing().holders().stream().forEach(holders);
    for (ObjectStore.Filing filing : filings) {
      if (filing.id() == number) {
        holders.add(filing.account());
      } else {
        store.add(
            new ObjectStore.Tombstone(
                store.nextChange(), filing.id(), number, Holders.only(filing.account())));
      }
    }
    store.add(
        new ObjectStore.Tombstone(store.nextChange(), number, number, Holders.of(holders.build())));
    store.removeBody(number);
    uploads.forget(body);
    shelves
        .sent()
        .storedAs(number)
        .ifPresent(message -> shelves.sent().setStoredAs(message.id(), SentMessage.NOT_STORED));
    return Optional.ofNullable(body.file())
        .filter(file -> shelves.files().release(number) && !shelves.files().isNeeded(file));
  }
}
