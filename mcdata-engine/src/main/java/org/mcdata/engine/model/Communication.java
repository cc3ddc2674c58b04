package org.mcdata.engine.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A session or a transfer that is using the network, or waiting to, as the server sees it.
 *
 * @param subject the message ID of its file or standalone message, where that is known
 * @param fileName as its sender gave it, which must never decide a path; empty if there is no file
 * @param urgency its own mark or its group's state, whichever is higher
 * @param priority the site's, of its group or else its originator, unless a dispatcher has set it
 * @param participants who is connected to it, or for an offered file has yet to fetch it
 * @param since when it was asked for
 */
public record Communication(
    UUID id,
    Kind kind,
    Parties parties,
    @Nullable UUID subject,
    String fileName,
    Urgency urgency,
    int priority,
    List<McDataId> participants,
    Instant since,
    Volume volume,
    Standing standing) {

  public Communication {
    participants = List.copyOf(participants);
  }

  /** What it carries, and how. */
  public enum Kind {
    SESSION,
    /** One message that is too large for SIP. */
    STANDALONE_MESSAGE,
    /** A file over MSRP. */
    STREAMED_FILE,
    /** A file on its way to the content server, and not yet offered to anyone. */
    UPLOAD,
    /** A file on the content server that its recipients are fetching. */
    OFFERED_FILE,
    /** Other equipment's IP traffic, between two gateways or in a group. */
    IP_LINK
  }

  /**
   * Who started it, and towards whom.
   *
   * @param target null for an upload that does not say
   * @param targetName its display name, for a dispatcher who is not in that group
   */
  public record Parties(
      McDataId originator, @Nullable McDataId target, boolean toGroup, String targetName) {
    public Optional<Target> to() {
      return Optional.ofNullable(target)
          .map(id -> toGroup ? new Target.ToGroup(id) : new Target.ToUser(id));
    }
  }

  /**
   * How much it has carried: towards the server, or for an offered file from it.
   *
   * @param size of its file, where that is known
   */
  public record Volume(long bytes, @Nullable Long size, long bytesPerSecond) {}

  /** Where it stands in transmission control and in a release (TS 23.282 7.6, 7.7). */
  public enum Phase {
    /** Waiting for capacity. It can only be released outright. */
    QUEUED,
    /** Running. A warning moves it to WARNED. */
    ACTIVE,
    /** The originator may ask for more time. The deadline releases it otherwise. */
    WARNED,
    /** Waiting for a dispatcher. A grant returns it to ACTIVE, and a refusal ends it. */
    EXTENSION_ASKED,
    /** Final. Late answers are refused. */
    ENDED
  }

  /**
   * Its phase, and what led there.
   *
   * @param warnable false if it can only be released outright: it is queued, an upload, or its
   *     originator has finished
   * @param warning while it is WARNED or EXTENSION_ASKED
   * @param extensions how many have been granted
   * @param decision on the latest request for one
   * @param ending once it is ENDED
   */
  public record Standing(
      Phase phase,
      boolean warnable,
      @Nullable Warning warning,
      int extensions,
      @Nullable Decision decision,
      @Nullable Ending ending) {}

  /**
   * An intent to release.
   *
   * @param round counts this communication's warnings, so that an answer cannot hit a later one
   * @param by null if the server warned of a limit
   * @param deadline of the wait for a request, and then of the wait for a dispatcher
   * @param remaining the originator's own words for what it has left to send; empty if it has not
   *     said
   * @param grantedByDefault what happens to a request that nobody decides
   */
  public record Warning(
      int round,
      @Nullable McDataId by,
      String reason,
      Instant deadline,
      String remaining,
      boolean grantedByDefault) {}

  /**
   * The one outcome of a request for an extension.
   *
   * @param by null if the server's policy or its default decided
   */
  public record Decision(int round, boolean granted, @Nullable McDataId by, Instant at) {}

  /**
   * How it ended.
   *
   * @param by the user who released it, if one did
   */
  public record Ending(Cause cause, @Nullable McDataId by, String reason, Instant at) {}

  /** Why it ended. */
  public enum Cause {
    /** Its originator finished it, or every recipient has dealt with the file. */
    FINISHED,
    /** Nobody took it up. */
    DECLINED,
    /** Its originator vanished or gave up, or its data did not arrive whole. */
    BROKEN,
    /** An offered file that nobody is fetching leaves the list, but can still be fetched. */
    DORMANT,
    RELEASED,
    TIME_LIMIT,
    VOLUME_LIMIT,
    /** An emergency needed its place. */
    PRE_EMPTED,
    QUEUE_TIMEOUT
  }

  public Phase phase() {
    return standing.phase();
  }
}
