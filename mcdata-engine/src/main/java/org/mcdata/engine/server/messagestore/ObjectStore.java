package org.mcdata.engine.server.messagestore;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Where the accounts' objects are kept. Each change has a number, by which others follow them. */
public interface ObjectStore {
  /**
   * An object that its account has flagged, moved, copied or uploaded.
   *
   * @param id its body's number, or for a copy one of its own
   */
  record Filing(int account, long id, long body, String folder, Set<String> flags, long changed) {}

  /**
   * Says that an object has left these accounts, or with an ID of 0 that their folders have
   * changed.
   */
  record Tombstone(long changed, long id, long body, Holders accounts) {}

  /** A restore moves the number of the last change on by a multiple of this. */
  long ERA = 1_000_000_000;

  long nextChange();

  long lastChange();

  /** The number of the last tombstone that has been forgotten, or 0. */
  long horizon();

  void add(StoredBody body);

  void setStanding(long body, StoredBody.Standing standing);

  Optional<StoredBody> body(long number);

  List<StoredBody> bodiesAfter(long number, int limit);

  /** With its filings. */
  void removeBody(long number);

  void put(Filing filing);

  void remove(Filing filing);

  Optional<Filing> filing(int account, long id);

  List<Filing> filingsOf(long body);

  List<Filing> filingsOf(long body, int account);

  boolean isFiled(long body);

  List<Filing> filingsIn(int account, String folder, int limit);

  List<Filing> filingsAfter(long changed, int limit);

  void add(Tombstone tombstone);

  List<Tombstone> tombstonesAfter(long changed, int limit);

  /** Forgets some of those up to this number, oldest first, and moves the horizon past them. */
  void forgetTombstones(long upTo);
}
