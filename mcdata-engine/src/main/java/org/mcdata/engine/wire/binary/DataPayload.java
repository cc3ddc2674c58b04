package org.mcdata.engine.wire.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.wire.MalformedException;

/**
 * DATA PAYLOAD (TS 24.282 15.1.4).
 *
 * <pre>
 * 03 | count | count × ( 78 | length (2), which includes the type | content type | data )
 * </pre>
 *
 * @param size the octets of data as they were sent, which is what limits are compared with
 */
public record DataPayload(List<Payload> payloads, int size) {
  private static final int TYPE = 0x03;
  private static final int PAYLOAD_IEI = 0x78;
  private static final int TEXT = 1;
  private static final int BINARY = 2;
  private static final int HYPERLINK = 3;
  private static final int LOCATION = 5;
  private static final int ENHANCED_STATUS = 6;
  private static final int CODED_TEXT = 10;

  public static Bytes encode(List<Payload> payloads) {
    OctetWriter out = new OctetWriter().octet(TYPE).octet(payloads.size());
    payloads.forEach(payload -> out.tagged(PAYLOAD_IEI, value(payload)));
    return out.toBytes();
  }

  public static DataPayload decode(Bytes bytes) {
    OctetReader in = new OctetReader(bytes);
    if (in.octet() != TYPE) {
      throw new MalformedException("the payload part is not an unprotected DATA PAYLOAD");
    }
    int count = in.octet();
    List<Payload> payloads = new ArrayList<>();
    int size = 0;
    while (in.hasMore()) {
      if (in.octet() != PAYLOAD_IEI || payloads.size() == count) {
        throw new MalformedException("the DATA PAYLOAD holds more than its " + count + " payloads");
      }
      OctetReader value = new OctetReader(in.lengthValue());
      int contentType = value.octet();
      Bytes data = value.rest();
      payloads.add(payload(contentType, data));
      size += data.size();
    }
    if (count == 0 || payloads.size() != count) {
      throw new MalformedException(
          "the DATA PAYLOAD announces " + count + " payloads and holds " + payloads.size());
    }
    return new DataPayload(List.copyOf(payloads), size);
  }

  private static Payload payload(int contentType, Bytes data) {
    if (contentType < TEXT || contentType > CODED_TEXT) {
      throw new MalformedException("payload content type " + contentType + " is reserved");
    }
    return switch (contentType) {
      case TEXT -> new Payload.Text(data.asUtf8());
      case BINARY -> new Payload.Binary(data);
      case HYPERLINK -> new Payload.Hyperlink(data.asUtf8());
      case LOCATION -> location(data);
      case ENHANCED_STATUS -> new Payload.EnhancedStatus(data);
      case CODED_TEXT -> codedText(data);
      default -> new Payload.Other(contentType, data);
    };
  }

  /** A position that cannot be read must not cost the text that came with it. */
  static Payload location(Bytes data) {
    if (data.size() != 6) {
      return new Payload.Other(LOCATION, data);
    }
    OctetReader in = new OctetReader(data);
    return new Payload.Location(new Coordinates(in.unsigned(3), in.unsigned(3)).position());
  }

  /** The text follows its character set's IANA MIBenum. */
  private static Payload codedText(Bytes data) {
    OctetReader in = new OctetReader(data);
    Charset charset =
        switch (data.size() < 2 ? 0 : in.unsigned(2)) {
          case 3, 106 -> UTF_8;
          case 4 -> ISO_8859_1;
          case 1000, 1013 -> StandardCharsets.UTF_16BE;
          case 1014 -> StandardCharsets.UTF_16LE;
          case 1015 -> StandardCharsets.UTF_16;
          default -> null;
        };
    return charset == null
        ? new Payload.Other(CODED_TEXT, data)
        : new Payload.Text(new String(in.rest().toArray(), charset));
  }

  static Payload read(Bytes value) {
    OctetReader in = new OctetReader(value);
    return payload(in.octet(), in.rest());
  }

  static Bytes value(Payload payload) {
    OctetWriter out = new OctetWriter();
    if (payload instanceof Payload.Text text) {
      out.octet(TEXT).raw(Bytes.utf8(text.text()));
    } else if (payload instanceof Payload.Binary binary) {
      out.octet(BINARY).raw(binary.data());
    } else if (payload instanceof Payload.Hyperlink link) {
      out.octet(HYPERLINK).raw(Bytes.utf8(link.url()));
    } else if (payload instanceof Payload.Location location) {
      out.octet(LOCATION).raw(coordinates(location.position()));
    } else if (payload instanceof Payload.EnhancedStatus status) {
      out.octet(ENHANCED_STATUS).raw(status.data());
    } else if (payload instanceof Payload.Other other) {
      out.octet(other.contentType()).raw(other.data());
    } else {
      throw new IllegalArgumentException(
          "a file is offered by FD signalling, and is no SDS payload");
    }
    return out.toBytes();
  }

  static Bytes coordinates(Position position) {
    Coordinates coded = Coordinates.of(position);
    return new OctetWriter().unsigned(coded.latitude(), 3).unsigned(coded.longitude(), 3).toBytes();
  }
}
