package org.mcdata.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.field.Status;

/** One piece of a short data message (TS 23.282 5.3). */
public sealed interface Payload {
  /** The most that one payload can hold. A message may have several. */
  int MAX_BYTES = 65_534;

  /** The octets that count towards a size limit. */
  int size();

  /** The first location among some payloads. */
  static Optional<Position> positionIn(List<Payload> payloads) {
    return payloads.stream()
        .filter(Location.class::isInstance)
        .map(payload -> ((Location) payload).position())
        .findFirst();
  }

  record Text(String text) implements Payload {
    @Override
    public int size() {
      return text.getBytes(UTF_8).length;
    }
  }

  record Binary(Bytes data) implements Payload {
    @Override
    public int size() {
      return data.size();
    }
  }

  /** A link as its sender wrote it, which may not be a valid or a safe one. */
  record Hyperlink(String url) implements Payload {
    @Override
    public int size() {
      return url.getBytes(UTF_8).length;
    }
  }

  record Location(Position position) implements Payload {
    @Override
    public int size() {
      return 6;
    }
  }

  /**
   * The offer of a file, which is then its message's only payload (TS 23.282 7.5.2.1).
   *
   * @param name as its sender gave it. Use {@link #safeName} for anything on a disk
   * @param bytes its size, or -1 if the sender did not say
   * @param description the sender's caption; may be empty
   * @param mandatory whether it is downloaded without asking. The server sets it for small files
   * @param hash as in RFC 5547, such as {@code sha-1:72:24:…}; may be empty
   * @param url on the content server; empty if the file comes over MSRP, or has not been sent yet
   * @param availableUntil null if it is not known
   */
  record File(
      String name,
      String type,
      long bytes,
      String description,
      boolean mandatory,
      String hash,
      String url,
      @Nullable Instant availableUntil)
      implements Payload {
    public static final String ANY_TYPE = "application/octet-stream";
    public static final long UNKNOWN_SIZE = -1;

    public static File of(String name, String type, long bytes) {
      return new File(name, type, bytes, "", false, "", "", null);
    }

    public File describedAs(String caption) {
      return new File(name, type, bytes, caption, mandatory, hash, url, availableUntil);
    }

    public File asMandatory() {
      return new File(name, type, bytes, description, true, hash, url, availableUntil);
    }

    public File measured(long size, String digest) {
      return new File(name, type, size, description, mandatory, digest, url, availableUntil);
    }

    public File at(String location, @Nullable Instant until) {
      return new File(name, type, bytes, description, mandatory, hash, location, until);
    }

    /** One path element that is not hidden, reserved or too long on any common system. */
    public String safeName() {
      return FileNames.safe(name);
    }

    @Override
    public int size() {
      return 0;
    }
  }

  /**
   * An enhanced status (TS 23.282 7.9), which has a meaning only in the group that it is sent to.
   */
  record EnhancedStatus(Bytes data) implements Payload {
    public static EnhancedStatus of(int id) {
      return new EnhancedStatus(Bytes.of(new byte[] {(byte) (id >> 8), (byte) id}));
    }

    /**
     * Radios send an integer or its digits, so each reading is tried against the group's statuses.
     */
    public Optional<Status> among(List<Status> statuses) {
      String digits = data.asUtf8().strip();
      return IntStream.of(
              data.isEmpty() || data.size() > 4 ? -1 : new BigInteger(1, data.toArray()).intValue(),
              digits.matches("\\d{1,5}") ? Integer.parseInt(digits) : -1)
          .boxed()
          .flatMap(id -> statuses.stream().filter(status -> status.id() == id))
          .findFirst();
    }

    @Override
    public int size() {
      return data.size();
    }
  }

  /** A content type of TS 24.282 15.2.13 that is carried but not interpreted. */
  record Other(int contentType, Bytes data) implements Payload {
    @Override
    public int size() {
      return data.size();
    }
  }
}
