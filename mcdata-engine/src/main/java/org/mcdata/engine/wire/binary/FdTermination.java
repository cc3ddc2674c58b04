package org.mcdata.engine.wire.binary;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;

/**
 * FD HTTP TERMINATION (TS 24.282 15.1.13), for a file that was offered from the content server.
 *
 * <pre>
 * 0D | conversation (16) | message (16) | termination type | 22 | C- | D- | 78 | 7D
 * </pre>
 *
 * @param url may be empty, and is not read
 */
public record FdTermination(
    UUID conversationId,
    UUID messageId,
    ReleaseStep step,
    @Nullable ApplicationId application,
    String url)
    implements Signalling {
  static final int TYPE = 0x0D;

  private static final int RELEASE_RESPONSE = 0xD0;

  /** In the order of their codes, from 1. The second and the sixth each stand for a pair. */
  private static final List<ReleaseStep> STEPS =
      List.of(
          ReleaseStep.TERMINATE,
          ReleaseStep.TERMINATED,
          ReleaseStep.STOPPED,
          ReleaseStep.INTENT,
          ReleaseStep.EXTENSION_REQUEST,
          ReleaseStep.GRANTED,
          ReleaseStep.RELEASE);

  @Override
  public Bytes encode() {
    ReleaseStep listed =
        switch (step) {
          case NOT_TERMINATED -> ReleaseStep.TERMINATED;
          case REFUSED -> ReleaseStep.GRANTED;
          default -> step;
        };
    OctetWriter out =
        new OctetWriter()
            .octet(TYPE)
            .uuid(conversationId)
            .uuid(messageId)
            .octet(STEPS.indexOf(listed) + 1);
    OptionalElements.writeNumbered(out, application);
    out.halfOctet(OptionalElements.EXTENSION_RESPONSE, step.extensionResponse())
        .halfOctet(
            RELEASE_RESPONSE,
            List.of(ReleaseStep.TERMINATED, ReleaseStep.NOT_TERMINATED).indexOf(step) + 1)
        .tagged(OptionalElements.PAYLOAD, url.isEmpty() ? null : FdSignalling.urlPayload(url));
    OptionalElements.writeNamed(out, application);
    return out.toBytes();
  }

  static FdTermination read(OctetReader in) {
    UUID conversation = in.uuid();
    UUID message = in.uuid();
    ReleaseStep listed = in.oneOf(STEPS, "termination type");
    OptionalElements rest = new OptionalElements(in);
    ReleaseStep step =
        switch (listed) {
          case TERMINATED ->
              rest.code(RELEASE_RESPONSE, 2) == 2 ? ReleaseStep.NOT_TERMINATED : listed;
          case GRANTED -> ReleaseStep.extensionResponse(rest);
          default -> listed;
        };
    return new FdTermination(conversation, message, step, rest.application(), "");
  }
}
