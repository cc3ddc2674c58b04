package org.mcdata.engine.wire.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MalformedException;

/** The optional information elements that end a signalling message, in whatever order they came. */
final class OptionalElements {
  static final int IN_REPLY_TO = 0x21;
  private static final int APPLICATION_ID = 0x22;
  private static final int SENDER = 0x51;
  static final int APPLICATION_METADATA = 0x53;
  private static final int EXTENDED_APPLICATION_ID = 0x7D;
  static final int USER_LOCATION = 0x7E;
  static final int SDS_DISPOSITION_REQUEST = 0x80;
  static final int EXTENSION_RESPONSE = 0xC0;

  /** These three may repeat. */
  static final int PAYLOAD = 0x78;

  static final int GROUP = 0x7B;
  static final int DEFERRED_OFFER = 0x52;

  private static final int TEXT_ID = 1;
  private static final int URI_ID = 2;

  private final Map<Integer, Bytes> values = new HashMap<>();
  private final Map<Integer, List<Bytes>> repeated = new HashMap<>();

  /** An unknown element is passed over if its identifier tells how long it is. */
  OptionalElements(OctetReader in) {
    while (in.hasMore()) {
      int octet = in.octet();
      int iei = octet < 0x80 ? octet : octet & 0xF0;
      if (iei == PAYLOAD || iei == GROUP || iei == DEFERRED_OFFER) {
        repeated.computeIfAbsent(iei, key -> new ArrayList<>()).add(in.lengthValue());
      } else if (values.put(iei, value(octet, in)) != null) {
        throw new MalformedException("information element %02X occurs twice".formatted(iei));
      }
    }
  }

  private static Bytes value(int octet, OctetReader in) {
    if (octet >= 0x80) {
      return new OctetWriter().octet(octet & 0x0F).toBytes();
    } else if (octet == IN_REPLY_TO) {
      return new OctetWriter().uuid(in.uuid()).toBytes();
    } else if (octet == APPLICATION_ID) {
      return new OctetWriter().octet(in.octet()).toBytes();
    } else if (octet >= 0x70 || (octet >= SENDER && octet <= APPLICATION_METADATA)) {
      return in.lengthValue();
    }
    throw new MalformedException("information element %02X is unknown".formatted(octet));
  }

  @Nullable Bytes opaque(int iei) {
    return values.get(iei);
  }

  List<Bytes> all(int iei) {
    return repeated.getOrDefault(iei, List.of());
  }

  /** The value of a half-octet element, or 0 if it is absent. */
  int code(int iei, int highest) {
    OptionalInt code = octet(iei);
    if (code.isPresent() && (code.getAsInt() < 1 || code.getAsInt() > highest)) {
      throw new MalformedException(
          "information element %02X is reserved".formatted(iei | code.getAsInt()));
    }
    return code.orElse(0);
  }

  private OptionalInt octet(int iei) {
    Bytes value = values.get(iei);
    return value == null ? OptionalInt.empty() : OptionalInt.of(new OctetReader(value).octet());
  }

  @Nullable UUID inReplyTo() {
    Bytes value = values.get(IN_REPLY_TO);
    return value == null ? null : new OctetReader(value).uuid();
  }

  @Nullable McDataId sender() {
    Bytes value = values.get(SENDER);
    return value == null ? null : Identities.parse(value.asUtf8());
  }

  /** The one-octet ID wins if both forms are there. */
  @Nullable ApplicationId application() {
    OptionalInt number = octet(APPLICATION_ID);
    if (number.isPresent()) {
      return new ApplicationId.Numbered(number.getAsInt());
    }
    Bytes extended = values.get(EXTENDED_APPLICATION_ID);
    if (extended == null) {
      return null;
    }
    OctetReader in = new OctetReader(extended);
    int form = in.octet();
    if (form != TEXT_ID && form != URI_ID) {
      throw new MalformedException("extended application ID type " + form + " is reserved");
    }
    return new ApplicationId.Named(in.rest().asUtf8(), form == URI_ID);
  }

  static void writeNumbered(OctetWriter out, @Nullable ApplicationId application) {
    if (application instanceof ApplicationId.Numbered id) {
      out.octet(APPLICATION_ID).octet(id.number());
    }
  }

  static void writeNamed(OctetWriter out, @Nullable ApplicationId application) {
    if (application instanceof ApplicationId.Named id) {
      OctetWriter value = new OctetWriter().octet(id.isUri() ? URI_ID : TEXT_ID);
      out.tagged(EXTENDED_APPLICATION_ID, value.raw(Bytes.utf8(id.name())).toBytes());
    }
  }

  static void writeSender(OctetWriter out, @Nullable McDataId sender) {
    out.tagged(SENDER, sender == null ? null : Bytes.utf8(sender.uri()));
  }
}
