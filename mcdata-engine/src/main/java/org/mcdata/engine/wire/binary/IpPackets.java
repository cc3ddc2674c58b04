package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/**
 * How IP packets travel: behind GRE in UDP (RFC 8086) on a link, and as SDS payloads in a group.
 */
public final class IpPackets {
  public static final int GRE_BYTES = 4;

  /** With GRE's header, it fits one UDP datagram. */
  public static final int MAX_BYTES = 65_000;

  /** The standard asks for an application ID, and gives none (TS 23.282 7.14.2.6). */
  public static final ApplicationId APPLICATION =
      new ApplicationId.Named("urn:urn-7:3gpp-service.ims.icsi.mcdata.ipconn", true);

  private static final int IPV4 = 0x0800;
  private static final int IPV6 = 0x86DD;
  private static final int LEAST_BYTES = 20;

  /** What one message of a group's link holds, and whom it names as its sender. */
  public record Batch(Optional<McDataId> sender, List<Bytes> packets) {}

  private IpPackets() {}

  public static boolean isPacket(Bytes octets) {
    return octets.size() <= MAX_BYTES && typeAt(octets, 0) != 0;
  }

  public static Bytes inGre(Bytes packet) {
    return new OctetWriter().unsigned(typeAt(packet, 0), GRE_BYTES).raw(packet).toBytes();
  }

  /** With no option, and with a packet of the version that its header names. */
  public static boolean isGre(Bytes datagram) {
    int type = typeAt(datagram, GRE_BYTES);
    return type != 0
        && datagram.size() <= GRE_BYTES + MAX_BYTES
        && datagram.asBuffer().getInt() == type;
  }

  public static Bytes outOfGre(Bytes datagram) {
    return Bytes.of(datagram.toArray(), GRE_BYTES, datagram.size());
  }

  public static List<Part> asMessage(
      McDataId sender, Target group, Instant now, List<Bytes> packets) {
    Sds sds =
        Sds.of(group, now, packets.stream().<Payload>map(Payload.Binary::new).toList())
            .forApplication(APPLICATION);
    return List.of(
        SdsSignalling.of(sds).from(sender).toPart(),
        new Part(MediaTypes.PAYLOAD, DataPayload.encode(sds.payloads())));
  }

  /** Throws {@link MalformedException} for a message that holds anything else. */
  public static Batch inMessage(Body message) {
    List<Signalling> heads = Signalling.allIn(message);
    if (heads.size() != 1
        || !(heads.get(0) instanceof SdsSignalling head)
        || !APPLICATION.equals(head.application())) {
      throw new MalformedException("the message lacks the application ID of IP connectivity");
    }
    List<Bytes> packets = new ArrayList<>();
    for (Bytes part : message.all(MediaTypes.PAYLOAD)) {
      for (Payload payload : DataPayload.decode(part).payloads()) {
        if (!(payload instanceof Payload.Binary binary) || !isPacket(binary.data())) {
          throw new MalformedException("a payload is no IP packet");
        }
        packets.add(binary.data());
      }
    }
    if (packets.isEmpty() || packets.size() > Sds.MAX_PAYLOADS) {
      throw new MalformedException("a message holds 1 to " + Sds.MAX_PAYLOADS + " packets");
    }
    return new Batch(Optional.ofNullable(head.sender()), packets);
  }

  private static int typeAt(Bytes octets, int start) {
    int version =
        octets.size() < start + LEAST_BYTES ? 0 : (octets.asBuffer().get(start) & 0xFF) >> 4;
    return version == 4 ? IPV4 : version == 6 ? IPV6 : 0;
  }
}
