package org.mcdata.engine.wire.binary;

import java.nio.ByteBuffer;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MalformedException;

/**
 * What one off-network datagram says. Its first octet tells the standard's messages, which any
 * radio may send, from our own for discovery and files.
 */
public sealed interface Datagram
    permits OffNetworkSds, OffNetworkNotification, OffNetworkAlert, PeerMessage {
  int MAX_BYTES = 8_192;

  /** The MCDATA MESSAGE CARRIER. */
  int CARRIER = 0x15;

  Bytes encode();

  /** Tells by its first octets and its size that it is quick to read, and has limits of its own. */
  static boolean isAlertOrFileTraffic(Bytes bytes) {
    ByteBuffer head = bytes.asBuffer();
    return bytes.size() > 1
        && (head.get(0) == CARRIER
            ? OffNetworkAlert.isOne(head.get(1), bytes.size())
            : head.get(0) == (byte) PeerMessage.OWN_CARRIER && PeerMessages.isOfParts(head.get(1)));
  }

  static Datagram decode(Bytes bytes) {
    OctetReader in = new OctetReader(bytes);
    int carrier = in.octet();
    int type = in.octet();
    if (carrier == PeerMessage.OWN_CARRIER) {
      return PeerMessages.read(type, in);
    } else if (carrier != CARRIER) {
      throw new MalformedException("the datagram is no MCDATA MESSAGE CARRIER");
    }
    return switch (type) {
      case OffNetworkSds.TYPE -> OffNetworkSds.read(in);
      case OffNetworkNotification.TYPE -> OffNetworkNotification.read(in);
      default -> OffNetworkAlert.read(type, in);
    };
  }
}
