package org.mcdata.engine.wire.binary;

import java.util.List;
import org.mcdata.engine.model.Bytes;

/**
 * COMMUNICATION RELEASE (TS 24.282 15.1.10), for the media plane.
 *
 * <pre>
 * 0A | information type | B- | C-
 * </pre>
 */
public record CommunicationRelease(ReleaseStep step, boolean asksRemaining) implements Signalling {
  static final int TYPE = 0x0A;

  private static final int DATA_QUERY = 0xB0;

  /** In the order of their codes, from 1. Either answer has the third. */
  private static final List<ReleaseStep> STEPS =
      List.of(
          ReleaseStep.INTENT,
          ReleaseStep.EXTENSION_REQUEST,
          ReleaseStep.GRANTED,
          ReleaseStep.RELEASE);

  public CommunicationRelease {
    if (step != ReleaseStep.REFUSED && !STEPS.contains(step)) {
      throw new IllegalArgumentException(step + " is not a step on the media plane");
    }
  }

  @Override
  public Bytes encode() {
    return new OctetWriter()
        .octet(TYPE)
        .octet(STEPS.indexOf(step == ReleaseStep.REFUSED ? ReleaseStep.GRANTED : step) + 1)
        .halfOctet(DATA_QUERY, asksRemaining ? 1 : 0)
        .halfOctet(OptionalElements.EXTENSION_RESPONSE, step.extensionResponse())
        .toBytes();
  }

  static CommunicationRelease read(OctetReader in) {
    ReleaseStep step = in.oneOf(STEPS, "release information type");
    OptionalElements rest = new OptionalElements(in);
    return new CommunicationRelease(
        step == ReleaseStep.GRANTED ? ReleaseStep.extensionResponse(rest) : step,
        rest.code(DATA_QUERY, 1) == 1);
  }
}
