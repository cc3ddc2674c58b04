package org.mcdata.engine.wire.binary;

import java.util.List;
import java.util.UUID;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Sds;

/**
 * Our own off-network datagrams, for what the standard leaves to ProSe or gives no format:
 * discovery and files. {@link PeerMessages} has their layout.
 */
public sealed interface PeerMessage extends Datagram {
  int OWN_CARRIER = 0xD5;

  /** With its headers, a part fits the smallest packet of IPv6. */
  int PART_BYTES = 1_200;

  int MAX_WANTED = 64;

  @Override
  default Bytes encode() {
    return PeerMessages.write(this);
  }

  /**
   * A device says that it is in reach, at the address that this comes from.
   *
   * @param listening false if it only sends, or is leaving
   * @param asking whether the others are to say so too, now
   */
  record Hello(McDataId user, boolean listening, boolean asking) implements PeerMessage {}

  /** The FD request of TS 23.282 7.5.3.2.1, for a user or a group. */
  record FileOffer(McDataId sender, Sds offer) implements PeerMessage {}

  /** What a recipient has done. {@code DELIVERED} says only that the offer has come. */
  record FileAnswer(McDataId recipient, UUID file, Disposition disposition)
      implements PeerMessage {}

  /** Asks for parts by their numbers, from 0. Those that are lost are asked for again. */
  record PartsWanted(McDataId recipient, UUID file, List<Integer> parts) implements PeerMessage {
    public PartsWanted {
      parts = List.copyOf(parts);
    }
  }

  /** The octets from {@code number} times {@link #PART_BYTES} on. */
  record FilePart(UUID file, int number, Bytes data) implements PeerMessage {}

  /** The sender has withdrawn it. */
  record FileWithdrawn(UUID file) implements PeerMessage {}
}
