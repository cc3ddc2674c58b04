package org.mcdata.engine.wire.binary;

import java.util.ArrayList;
import java.util.List;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.MalformedException;

/**
 * Writes and reads each {@link PeerMessage}.
 *
 * <pre>
 * D5 | 01 | user (LV-E) | flags: 1 listening, 2 asking
 * D5 | 02 | sender (LV-E) | FD SIGNALLING PAYLOAD (LV-E) | 7B or 7C | E-
 * D5 | 03 | recipient (LV-E) | file (16) | 1 offered, 2 deferred, 3 accepted, 4 rejected, 5 downloaded
 * D5 | 04 | recipient (LV-E) | file (16) | up to 64 × part (3)
 * D5 | 05 | file (16) | part (3) | data
 * D5 | 06 | file (16)
 * </pre>
 */
final class PeerMessages {
  private static final int HELLO = 1;
  private static final int OFFER = 2;
  private static final int ANSWER = 3;
  private static final int WANTED = 4;
  private static final int PART = 5;
  private static final int WITHDRAWN = 6;
  private static final int LISTENING = 1;
  private static final int ASKING = 2;
  private static final int NUMBER_OCTETS = 3;
  private static final List<Disposition> ANSWERS =
      List.of(
          Disposition.DELIVERED,
          Disposition.FILE_DEFERRED,
          Disposition.FILE_ACCEPTED,
          Disposition.FILE_REJECTED,
          Disposition.FILE_DOWNLOADED);

  private PeerMessages() {}

  static Bytes write(PeerMessage message) {
    OctetWriter out = new OctetWriter().octet(PeerMessage.OWN_CARRIER);
    if (message instanceof PeerMessage.Hello hello) {
      out.octet(HELLO).identity(hello.user());
      out.octet((hello.listening() ? LISTENING : 0) | (hello.asking() ? ASKING : 0));
    } else if (message instanceof PeerMessage.FileOffer offered) {
      Sds offer = offered.offer();
      Payload.File file = offer.file().orElseThrow();
      out.octet(OFFER).identity(offered.sender());
      out.lengthValue(
          FdSignalling.of(offer, file)
              .forMediaPlane()
              .describedAs(FileMetadata.write(file))
              .encode());
      OffNetworkSds.writeTarget(out, offer.to());
      OffNetworkSds.writeUrgency(out, offer.urgency());
    } else if (message instanceof PeerMessage.FileAnswer answer) {
      out.octet(ANSWER).identity(answer.recipient()).uuid(answer.file());
      out.octet(ANSWERS.indexOf(answer.disposition()) + 1);
    } else if (message instanceof PeerMessage.PartsWanted wanted) {
      out.octet(WANTED).identity(wanted.recipient()).uuid(wanted.file());
      wanted.parts().forEach(number -> out.unsigned(number, NUMBER_OCTETS));
    } else if (message instanceof PeerMessage.FilePart part) {
      out.octet(PART).uuid(part.file()).unsigned(part.number(), NUMBER_OCTETS).raw(part.data());
    } else if (message instanceof PeerMessage.FileWithdrawn withdrawn) {
      out.octet(WITHDRAWN).uuid(withdrawn.file());
    }
    return out.toBytes();
  }

  static boolean isOfParts(int type) {
    return type == WANTED || type == PART;
  }

  static PeerMessage read(int type, OctetReader in) {
    return switch (type) {
      case HELLO -> hello(in.identity(), in.octet());
      case OFFER -> offer(in);
      case ANSWER ->
          new PeerMessage.FileAnswer(in.identity(), in.uuid(), in.oneOf(ANSWERS, "answer"));
      case WANTED -> new PeerMessage.PartsWanted(in.identity(), in.uuid(), numbers(in));
      case PART -> new PeerMessage.FilePart(in.uuid(), in.unsigned(NUMBER_OCTETS), in.rest());
      case WITHDRAWN -> new PeerMessage.FileWithdrawn(in.uuid());
      default -> throw new MalformedException("peer message type %02X is unknown".formatted(type));
    };
  }

  private static PeerMessage hello(McDataId user, int flags) {
    return new PeerMessage.Hello(user, (flags & LISTENING) != 0, (flags & ASKING) != 0);
  }

  private static PeerMessage offer(OctetReader in) {
    McDataId sender = in.identity();
    if (!(Signalling.decode(in.lengthValue()) instanceof FdSignalling signalling)) {
      throw new MalformedException("an offer needs its FD SIGNALLING PAYLOAD");
    }
    OptionalElements rest = new OptionalElements(in);
    Sds offer =
        signalling.forMediaPlane().toSds(OffNetworkSds.targetIn(rest), signalling.fileMetadata());
    return new PeerMessage.FileOffer(sender, offer.marked(OffNetworkSds.urgencyIn(rest)));
  }

  private static List<Integer> numbers(OctetReader in) {
    List<Integer> numbers = new ArrayList<>();
    while (in.hasMore()) {
      if (numbers.size() == PeerMessage.MAX_WANTED) {
        throw new MalformedException(
            "more than " + PeerMessage.MAX_WANTED + " parts are asked for");
      }
      numbers.add(in.unsigned(NUMBER_OCTETS));
    }
    return numbers;
  }
}
