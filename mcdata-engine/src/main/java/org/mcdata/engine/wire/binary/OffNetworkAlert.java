package org.mcdata.engine.wire.binary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.wire.MalformedException;

/**
 * GROUP EMERGENCY ALERT, its cancellation, and their acknowledgements.
 *
 * <pre>
 * 15 | 11       | group (LV-E) | user (LV-E) | 7F | 7E
 * 15 | 12 to 14 | group (LV-E) | user (LV-E) | sender (LV-E)
 * </pre>
 *
 * @param user who is in danger, and for the alert itself also its sender
 */
public record OffNetworkAlert(
    Step step, McDataId group, McDataId user, McDataId sender, @Nullable Position position)
    implements Datagram {
  private static final int FIRST_TYPE = 0x11;

  /** Enough for three identities of any length. */
  private static final int USUAL_BYTES = 800;

  /** In the order of their types. */
  public enum Step {
    ALERT,
    ALERT_ACK,
    CANCEL,
    CANCEL_ACK
  }

  private static final List<Step> STEPS = List.of(Step.values());

  @Override
  public Bytes encode() {
    OctetWriter out = new OctetWriter().octet(CARRIER).octet(FIRST_TYPE + STEPS.indexOf(step));
    out.identity(group).identity(user);
    if (step != Step.ALERT) {
      out.identity(sender);
    } else if (position != null) {
      out.tagged(OptionalElements.USER_LOCATION, DataPayload.coordinates(position));
    }
    return out.toBytes();
  }

  static boolean isOne(int type, int octets) {
    return type >= FIRST_TYPE && type < FIRST_TYPE + STEPS.size() && octets <= USUAL_BYTES;
  }

  static OffNetworkAlert read(int type, OctetReader in) {
    if (!isOne(type, 0)) {
      throw new MalformedException("message type %02X is not used off-network".formatted(type));
    }
    Step step = STEPS.get(type - FIRST_TYPE);
    McDataId group = in.identity();
    McDataId user = in.identity();
    return step == Step.ALERT
        ? new OffNetworkAlert(step, group, user, user, positionIn(in))
        : new OffNetworkAlert(step, group, user, in.identity(), null);
  }

  /** Nothing that follows the identities may cost a call for help. */
  private static @Nullable Position positionIn(OctetReader in) {
    try {
      if (in.isAtLength()) {
        // The organisation, as MCPTT's alert has it.
        in.lengthValue();
      }
      Bytes place = new OptionalElements(in).opaque(OptionalElements.USER_LOCATION);
      return place != null && DataPayload.location(place) instanceof Payload.Location known
          ? known.position()
          : null;
    } catch (MalformedException unreadable) {
      return null;
    }
  }
}
