package org.mcdata.engine.wire.binary;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MalformedException;

/** Reads the field formats of TS 24.282 15.1.1, and refuses to run past the end. */
final class OctetReader {
  private final ByteBuffer in;

  OctetReader(Bytes bytes) {
    in = bytes.asBuffer();
  }

  boolean hasMore() {
    return in.hasRemaining();
  }

  int octet() {
    return need(1).get() & 0xFF;
  }

  int unsigned(int octets) {
    int value = 0;
    for (int i = 0; i < octets; i++) {
      value = value << 8 | octet();
    }
    return value;
  }

  /** An octet that counts from 1 into the values. */
  <T> T oneOf(List<T> values, String field) {
    int code = octet();
    if (code < 1 || code > values.size()) {
      throw new MalformedException(field + ' ' + code + " is reserved");
    }
    return values.get(code - 1);
  }

  Instant time() {
    return Instant.ofEpochSecond((long) unsigned(2) << 24 | unsigned(3));
  }

  UUID uuid() {
    return new UUID(need(16).getLong(), in.getLong());
  }

  /** A value behind its two-octet length. */
  Bytes lengthValue() {
    return take(unsigned(2));
  }

  McDataId identity() {
    return Identities.parse(lengthValue().asUtf8());
  }

  /** Whether a length comes next, since no element's identifier is below 0x20. */
  boolean isAtLength() {
    return in.hasRemaining() && (in.get(in.position()) & 0xFF) < 0x20;
  }

  Bytes rest() {
    return take(in.remaining());
  }

  private Bytes take(int count) {
    need(count);
    byte[] value = new byte[count];
    in.get(value);
    return Bytes.of(value);
  }

  private ByteBuffer need(int count) {
    if (in.remaining() < count) {
      throw new MalformedException("a binary part ends in the middle of a field");
    }
    return in;
  }
}
