package org.mcdata.console.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.net.Inet4Address;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.wire.binary.IpPackets;

/** A Linux TUN device, to which the system routes whole IP packets. Java has no way to open one. */
public final class TunDevice implements Attachment {
  /** With IPv6, UDP and GRE around it, a packet still fits Ethernet. */
  private static final int MTU = 1_400;

  private static final int NAME_BYTES = 16;
  private static final int REQUEST_BYTES = 40;
  private static final int POLL_MILLIS = 200;

  // From Linux's headers.
  private static final int READ_WRITE_AT_ONCE = 0x2 | 0x800;
  private static final int TUNSETIFF = 0x400454CA;
  private static final short BARE_TUN = 0x0001 | 0x1000;
  private static final int SIOCSIFFLAGS = 0x8914;
  private static final int SIOCSIFADDR = 0x8916;
  private static final int SIOCSIFNETMASK = 0x891C;
  private static final int SIOCSIFMTU = 0x8922;
  private static final short UP_WITH_MULTICAST = 0x1 | 0x40 | 0x1000;
  private static final short AF_INET = 2;
  private static final int SOCK_DGRAM = 2;
  private static final int POLLIN = 1;
  private static final int EPERM = 1;
  private static final int ENOENT = 2;
  private static final int EINTR = 4;
  private static final int EAGAIN = 11;
  private static final int EACCES = 13;
  private static final int EBUSY = 16;

  private final C library;
  private final String name;
  private final int file;
  private final byte[] incoming = new byte[IpPackets.MAX_BYTES];
  private volatile boolean closed;

  /** An IPv4 address with the length of its network's prefix. */
  public record Address(Inet4Address host, int prefix) {}

  /** The calls that are needed of the C library. */
  interface C extends Library {
    int open(String path, int flags) throws LastErrorException;

    int socket(int family, int type, int protocol) throws LastErrorException;

    int ioctl(int file, NativeLong request, Object... argument) throws LastErrorException;

    int poll(int[] watched, NativeLong count, int millis);

    NativeLong read(int file, byte[] into, NativeLong most);

    NativeLong write(int file, byte[] from, NativeLong count);

    int close(int file);
  }

  private TunDevice(C library, String name, int file) {
    this.library = library;
    this.name = name;
    this.file = file;
  }

  /**
   * Makes the device, or takes one that is there. Throws a {@link Problem} that says what is
   * lacking.
   *
   * @param address to give it, with which it is also brought up; null leaves it as it is
   */
  public static TunDevice open(String name, @Nullable Address address) {
    if (!Platform.isLinux()) {
      throw new Problem("A TUN device needs Linux: forward a UDP port with --udp instead.");
    } else if (!name.matches("[A-Za-z0-9_.-]{1,15}")) {
      throw new Problem(
          "'"
              + name
              + "' cannot be a device's name: use up to 15 letters and digits, such as mcdata0.");
    }
    C library = Native.load("c", C.class);
    int file = -1;
    try {
      file = library.open("/dev/net/tun", READ_WRITE_AT_ONCE);
      TunDevice device = new TunDevice(library, name, file);
      device.control(file, TUNSETIFF, request -> request.putShort(BARE_TUN));
      Optional.ofNullable(address).ifPresent(device::configure);
      return device;
    } catch (LastErrorException e) {
      library.close(file);
      throw explain(name, e);
    }
  }

  @Override
  public Optional<Bytes> read() {
    while (!closed) {
      int count = library.read(file, incoming, new NativeLong(incoming.length)).intValue();
      if (count > 0) {
        return Optional.of(Bytes.of(incoming, 0, count));
      } else if (Native.getLastError() != EAGAIN && Native.getLastError() != EINTR && !closed) {
        throw new Problem("The device " + name + " has gone: start the gateway again.");
      }
      library.poll(new int[] {file, POLLIN}, new NativeLong(1), POLL_MILLIS);
    }
    return Optional.empty();
  }

  @Override
  public synchronized void write(Bytes packet) {
    if (!closed) {
      library.write(file, packet.toArray(), new NativeLong(packet.size()));
    }
  }

  @Override
  public String describe() {
    return "device " + name;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      library.close(file);
    }
  }

  private void configure(Address address) {
    int mask = (int) (0xFFFFFFFFL << (Integer.SIZE - address.prefix()));
    int socket = library.socket(AF_INET, SOCK_DGRAM, 0);
    try {
      control(
          socket,
          SIOCSIFADDR,
          request ->
              request.putShort(AF_INET).putShort((short) 0).put(address.host().getAddress()));
      control(
          socket,
          SIOCSIFNETMASK,
          request ->
              request
                  .putShort(AF_INET)
                  .putShort((short) 0)
                  .order(ByteOrder.BIG_ENDIAN)
                  .putInt(mask));
      control(socket, SIOCSIFMTU, request -> request.putInt(MTU));
      control(socket, SIOCSIFFLAGS, request -> request.putShort(UP_WITH_MULTICAST));
    } finally {
      library.close(socket);
    }
  }

  /** Each request is a {@code struct ifreq}: the device's name, and then its own value. */
  private void control(int on, int command, Consumer<ByteBuffer> value) {
    ByteBuffer request = ByteBuffer.allocate(REQUEST_BYTES).order(ByteOrder.nativeOrder());
    value.accept(request.put(name.getBytes(UTF_8)).position(NAME_BYTES));
    library.ioctl(on, new NativeLong(command), (Object) request.array());
  }

  private static Problem explain(String name, LastErrorException failure) {
    return new Problem(
        switch (failure.getErrorCode()) {
          case EPERM, EACCES ->
              "This account lacks the right to open or set up the device "
                  + name
                  + ": run it as root or with CAP_NET_ADMIN, have root make it with 'ip tuntap add "
                  + name
                  + " mode tun user ACCOUNT' and leave out --address, or use --udp, which needs no right.";
          case ENOENT ->
              "This system has no /dev/net/tun: load the module with 'modprobe tun', or use --udp.";
          case EBUSY ->
              "Another program has the device " + name + ": stop it, or choose another name.";
          default ->
              "The device "
                  + name
                  + " cannot be used ("
                  + failure.getMessage()
                  + "): choose a name that no other device has.";
        },
        failure);
  }
}
