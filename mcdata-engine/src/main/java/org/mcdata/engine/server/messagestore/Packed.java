package org.mcdata.engine.server.messagestore;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.binary.Signalling;

/**
 * An object's content as it is stored: a message's parts as its sender made them, or an event as
 * JSON. The writer's thread only moves these octets, and others read them.
 *
 * @param payloads each after its length in four octets
 */
public record Packed(boolean event, Urgency urgency, boolean alert, Bytes head, Bytes payloads) {
  public static Packed of(Bytes signalling, List<Bytes> payloads, Urgency urgency, boolean alert) {
    int size = 0;
    for (Bytes part : payloads) {
      size += Integer.BYTES + part.size();
    }
    ByteBuffer joined = ByteBuffer.allocate(size);
    for (Bytes part : payloads) {
      joined.putInt(part.size()).put(part.asBuffer());
    }
    return new Packed(false, urgency, alert, signalling, Bytes.of(joined.array()));
  }

  static Packed of(StoredObject.Event event) {
    return new Packed(true, event.urgency(), false, Bytes.utf8(Json.write(event)), Bytes.EMPTY);
  }

  public int size() {
    return head.size() + payloads.size();
  }

  public StoredObject.Content unpack(Target to) {
    if (event) {
      return Json.read(head.asUtf8(), StoredObject.Event.class);
    }
    Signalling signalling = Signalling.decode(head);
    Sds sds;
    if (signalling instanceof FdSignalling offer) {
      sds = offer.toSds(to, offer.fileMetadata());
    } else if (signalling instanceof SdsSignalling message) {
      sds = message.toSds(to, decodePayloads());
    } else {
      throw new MalformedException("the signalling part is neither a message's nor a file's");
    }
    return new StoredObject.Message(alert ? sds.withAlert() : sds.marked(urgency));
  }

  private List<Payload> decodePayloads() {
    List<Payload> all = new ArrayList<>();
    for (ByteBuffer rest = payloads.asBuffer(); rest.hasRemaining(); ) {
      byte[] part = new byte[rest.getInt()];
      rest.get(part);
      all.addAll(DataPayload.decode(Bytes.of(part)).payloads());
    }
    if (all.isEmpty()) {
      throw new MalformedException("a message needs a payload");
    }
    return all;
  }
}
