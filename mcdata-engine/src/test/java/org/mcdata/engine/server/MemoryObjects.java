package org.mcdata.engine.server;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.StoredBody;

final class MemoryObjects implements ObjectStore {
  private final NavigableMap<Long, StoredBody> bodies = new TreeMap<>();
  private final NavigableMap<Long, Filing> filings = new TreeMap<>();
  private final NavigableMap<Long, Tombstone> tombstones = new TreeMap<>();
  private long last;
  private long horizon;

  @Override
  public long nextChange() {
    return ++last;
  }

  @Override
  public long lastChange() {
    return last;
  }

  @Override
  public long horizon() {
    return horizon;
  }

  @Override
  public void add(StoredBody body) {
    bodies.put(body.number(), body);
  }

  @Override
  public void setStanding(long body, StoredBody.Standing standing) {
    bodies.computeIfPresent(
        body,
        (number, was) ->
            new StoredBody(
                number,
                was.at(),
                was.from(),
                was.to(),
                was.content(),
                was.lossless(),
                was.uploadedBy(),
                was.file(),
                standing));
  }

  @Override
  public Optional<StoredBody> body(long number) {
    return Optional.ofNullable(bodies.get(number));
  }

  @Override
  public List<StoredBody> bodiesAfter(long number, int limit) {
    return after(bodies, number, limit);
  }

  @Override
  public void removeBody(long number) {
    bodies.remove(number);
    filingsOf(number).forEach(this::remove);
  }

  @Override
  public void put(Filing filing) {
    remove(filing);
    filings.put(filing.changed(), filing);
  }

  @Override
  public void remove(Filing filing) {
    filing(filing.account(), filing.id()).ifPresent(was -> filings.remove(was.changed()));
  }

  @Override
  public Optional<Filing> filing(int account, long id) {
    return where(filing -> filing.account() == account && filing.id() == id).stream().findFirst();
  }

  @Override
  public List<Filing> filingsOf(long body) {
    return where(filing -> filing.body() == body);
  }

  @Override
  public List<Filing> filingsOf(long body, int account) {
    return where(filing -> filing.body() == body && filing.account() == account);
  }

  @Override
  public boolean isFiled(long body) {
    return !filingsOf(body).isEmpty();
  }

  @Override
  public List<Filing> filingsIn(int account, String folder, int limit) {
    return where(filing -> filing.account() == account && filing.folder().equals(folder)).stream()
        .limit(limit)
        .toList();
  }

  @Override
  public List<Filing> filingsAfter(long changed, int limit) {
    return after(filings, changed, limit);
  }

  @Override
  public void add(Tombstone tombstone) {
    tombstones.put(tombstone.changed(), tombstone);
  }

  @Override
  public List<Tombstone> tombstonesAfter(long changed, int limit) {
    return after(tombstones, changed, limit);
  }

  @Override
  public void forgetTombstones(long upTo) {
    horizon = Objects.requireNonNullElse(tombstones.floorKey(upTo), horizon);
    tombstones.headMap(upTo, true).clear();
  }

  private List<Filing> where(Predicate<Filing> test) {
    return filings.values().stream().filter(test).toList();
  }

  private static <T> List<T> after(NavigableMap<Long, T> rows, long number, int limit) {
    List<T> found = new ArrayList<>();
    for (Long key = rows.higherKey(number);
        key != null && found.size() < limit;
        key = rows.higherKey(key)) {
      found.add(rows.get(key));
    }
    return found;
  }
}
