package org.mcdata.console.gateway;

import java.util.Optional;
import org.mcdata.engine.client.IpLinks;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;

/** Where the equipment's packets come from and go to. */
public interface Attachment extends AutoCloseable {
  /**
   * Blocks until there is a packet. Empty once it has been closed. Throws a {@link Problem} if it
   * breaks.
   */
  Optional<Bytes> read();

  /** Does not block, and drops what cannot be passed on. */
  void write(Bytes packet);

  /** For the user: how the equipment reaches it. */
  String describe();

  @Override
  void close();

  /** Until it is closed. */
  default void pumpInto(IpLinks links) {
    for (Optional<Bytes> packet = read(); packet.isPresent(); packet = read()) {
      links.send(packet.get());
    }
  }
}
