package org.mcdata.engine.server.location;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Fix;

/**
 * Some users' fixes as they are stored. It is repeated for each user:
 *
 * <pre>
 * MCData ID (modified UTF-8 after its length) | count (4) | count × ( milliseconds since 1970 (8) | latitude (4) | longitude (4) )
 * </pre>
 */
final class TrackChunk {
  private static final double STEPS_PER_DEGREE = 1e7;

  private TrackChunk() {}

  static Bytes encode(Map<McDataId, List<Fix>> fixes) {
    ByteArrayOutputStream octets = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(octets)) {
      for (Map.Entry<McDataId, List<Fix>> user : fixes.entrySet()) {
        out.writeUTF(user.getKey().uri());
        out.writeInt(user.getValue().size());
        for (Fix fix : user.getValue()) {
          out.writeLong(fix.at().toEpochMilli());
          out.writeInt((int) Math.round(fix.position().latitude() * STEPS_PER_DEGREE));
          out.writeInt((int) Math.round(fix.position().longitude() * STEPS_PER_DEGREE));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Bytes.of(octets.toByteArray());
  }

  static void decode(Bytes chunk, BiConsumer<String, Fix> each) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(chunk.toArray()));
    while (in.available() > 0) {
      String user = in.readUTF();
      for (int count = in.readInt(); count > 0; count--) {
        Instant at = Instant.ofEpochMilli(in.readLong());
        each.accept(
            user,
            new Fix(
                new Position(in.readInt() / STEPS_PER_DEGREE, in.readInt() / STEPS_PER_DEGREE),
                at));
      }
    }
  }
}
