package org.mcdata.engine.wire.binary;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;

/** Writes the field formats of TS 24.282 15.1.1. */
final class OctetWriter {
  private static final int MAX_VALUE = 0xFFFF;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream(64);

  OctetWriter octet(int value) {
    out.write(value);
    return this;
  }

  OctetWriter unsigned(long value, int octets) {
    for (int shift = 8 * (octets - 1); shift >= 0; shift -= 8) {
      out.write((int) (value >>> shift));
    }
    return this;
  }

  OctetWriter time(Instant time) {
    return unsigned(time.getEpochSecond(), 5);
  }

  OctetWriter uuid(UUID id) {
    return unsigned(id.getMostSignificantBits(), 8).unsigned(id.getLeastSignificantBits(), 8);
  }

  OctetWriter identity(McDataId id) {
    return lengthValue(Bytes.utf8(id.uri()));
  }

  OctetWriter raw(Bytes value) {
    value.writeTo(out);
    return this;
  }

  /** Format TV in one octet. A value of 0 writes nothing. */
  OctetWriter halfOctet(int iei, int value) {
    return value == 0 ? this : octet(iei | value);
  }

  /** Format TLV-E. An absent value writes nothing. */
  OctetWriter tagged(int iei, @Nullable Bytes value) {
    return value == null ? this : octet(iei).lengthValue(value);
  }

  /** Format LV-E. */
  OctetWriter lengthValue(Bytes value) {
    if (value.size() > MAX_VALUE) {
      throw new IllegalArgumentException("a field holds at most " + MAX_VALUE + " octets");
    }
    return unsigned(value.size(), 2).raw(value);
  }

  Bytes toBytes() {
    return Bytes.of(out.toByteArray());
  }
}
