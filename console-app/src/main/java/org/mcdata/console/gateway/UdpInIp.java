package org.mcdata.console.gateway;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.binary.IpPackets;

/** Puts a datagram in an IPv4 packet and takes it out again, since a link carries only IP. */
final class UdpInIp {
  static final int MAX_PAYLOAD = IpPackets.MAX_BYTES - 28;

  /** From the block that RFC 7335 keeps for what never leaves a tunnel. */
  private static final byte[] SOURCE_AND_DESTINATION = {(byte) 192, 0, 0, 5, (byte) 192, 0, 0, 6};

  private static final int IP_HEADER = 20;
  private static final int UDP_HEADER = 8;
  private static final byte UDP = 17;
  private static final int FRAGMENT = 0x3FFF;
  private static final byte HOPS = 64;

  private UdpInIp() {}

  static Bytes wrap(ByteBuffer payload, int port) {
    int length = UDP_HEADER + payload.remaining();
    ByteBuffer packet = ByteBuffer.allocate(IP_HEADER + length);
    packet
        .putShort((short) 0x4500)
        .putShort((short) packet.capacity())
        .putInt(0)
        .put(HOPS)
        .put(UDP)
        .putShort((short) 0)
        .put(SOURCE_AND_DESTINATION);
    int sum = IntStream.range(0, IP_HEADER / 2).map(word -> packet.getChar(2 * word)).sum();
    sum = (sum & 0xFFFF) + (sum >>> 16);
    packet.putShort(10, (short) ~(sum + (sum >>> 16)));
    packet
        .putShort((short) port)
        .putShort((short) port)
        .putShort((short) length)
        .putShort((short) 0)
        .put(payload);
    return Bytes.of(packet.array());
  }

  /** Empty unless it is a whole UDP datagram in IPv4. */
  static Optional<ByteBuffer> unwrap(Bytes octets) {
    ByteBuffer packet = octets.asBuffer();
    if (octets.size() < IP_HEADER
        || (packet.get(0) & 0xF0) != 0x40
        || packet.get(9) != UDP
        || (packet.getChar(6) & FRAGMENT) != 0) {
      return Optional.empty();
    }
    int start = 4 * (packet.get(0) & 0x0F);
    int length =
        start < IP_HEADER || octets.size() < start + UDP_HEADER ? 0 : packet.getChar(start + 4);
    return length < UDP_HEADER || start + length > octets.size()
        ? Optional.empty()
        : Optional.of(packet.slice(start + UDP_HEADER, length - UDP_HEADER));
  }
}
