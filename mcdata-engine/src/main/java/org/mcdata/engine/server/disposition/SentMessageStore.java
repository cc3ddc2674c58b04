package org.mcdata.engine.server.disposition;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;

/** Where accepted messages and their reports are remembered. */
public interface SentMessageStore {
  /** A report on the message with this ID. */
  record StoredReport(long messageKey, McDataId author, Disposition disposition, Instant at) {}

  /** False, and nothing changes, if its sender has used that message ID for that target before. */
  boolean add(SentMessage message);

  /** One for each target. */
  List<SentMessage> find(McDataId sender, UUID messageId);

  /** The message with this ID, or else the one with the ID before it. */
  Optional<SentMessage> ofParcel(long parcelId);

  /** The message of this body in the message store. */
  Optional<SentMessage> storedAs(long body);

  void setStoredAs(long messageKey, long body);

  /** Stores it as not passed on. False if the author has reported the same before. */
  boolean addReport(StoredReport report);

  void markPassedOn(StoredReport report);

  List<StoredReport> reportsOn(long messageKey);

  List<StoredReport> reportsNotPassedOn();

  /**
   * Forgets some of the messages accepted before this time and not in the message store, with their
   * reports. True if more are left.
   */
  boolean purge(Instant acceptedBefore);
}
