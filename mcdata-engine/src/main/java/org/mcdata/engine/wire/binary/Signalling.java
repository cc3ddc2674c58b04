package org.mcdata.engine.wire.binary;

import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/** A message that travels in a part of type {@code mcdata-signalling}. */
public sealed interface Signalling permits SdsSignalling, SdsNotification {
  Bytes encode();

  default Part toPart() {
    return new Part(MediaTypes.SIGNALLING, encode());
  }

  static Signalling decode(Bytes bytes) {
    OctetReader in = new OctetReader(bytes);
    int type = in.octet();
    return switch (type) {
      case SdsSignalling.TYPE -> SdsSignalling.read(in);
      case SdsNotification.TYPE -> SdsNotification.read(in);
      default ->
          throw new MalformedException(
              "signalling message type %02X is not supported".formatted(type));
    };
  }
}
