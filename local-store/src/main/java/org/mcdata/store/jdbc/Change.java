package org.mcdata.store.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A statement that changed rows, with its values as JDBC was given them. */
record Change(String statement, List<@Nullable Object> values) {
  private static final int NULL = 'n';
  private static final int FLAG = 'f';
  private static final int NUMBER = 'l';
  private static final int FRACTION = 'd';
  private static final int ID = 'u';
  private static final int TEXT = 't';
  private static final int OCTETS = 'b';

  /** A statement's text is written at its first use, and after that only its place. */
  static byte[] encode(List<Change> changes) throws IOException {
    ByteArrayOutputStream octets = new ByteArrayOutputStream(256 * changes.size());
    DataOutputStream out = new DataOutputStream(octets);
    List<String> statements = new ArrayList<>();
    for (Change change : changes) {
      int place = statements.indexOf(change.statement);
      out.writeInt(place);
      if (place < 0) {
        statements.add(change.statement);
        writeSized(out, change.statement.getBytes(UTF_8));
      }
      out.writeInt(change.values.size());
      for (Object value : change.values) {
        write(out, value);
      }
    }
    return octets.toByteArray();
  }

  static List<Change> decode(byte[] octets) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(octets));
    List<String> statements = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    while (in.available() > 0) {
      int place = in.readInt();
      if (place < 0) {
        place = statements.size();
        statements.add(new String(readSized(in), UTF_8));
      }
      List<@Nullable Object> values = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        values.add(read(in));
      }
      changes.add(new Change(statements.get(place), values));
    }
    return changes;
  }

  private static void write(DataOutputStream out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.write(NULL);
    } else if (value instanceof String text) {
      out.write(TEXT);
      writeSized(out, text.getBytes(UTF_8));
    } else if (value instanceof Long || value instanceof Integer) {
      out.write(NUMBER);
      out.writeLong(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.write(FLAG);
      out.writeBoolean(flag);
    } else if (value instanceof byte[] octets) {
      out.write(OCTETS);
      writeSized(out, octets);
    } else if (value instanceof UUID id) {
      out.write(ID);
      out.writeLong(id.getMostSignificantBits());
      out.writeLong(id.getLeastSignificantBits());
    } else if (value instanceof Double fraction) {
      out.write(FRACTION);
      out.writeDouble(fraction);
    } else {
      throw new IllegalArgumentException("the redo log has no form for " + value.getClass());
    }
  }

  private static @Nullable Object read(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case NULL -> null;
      case TEXT -> new String(readSized(in), UTF_8);
      case NUMBER -> in.readLong();
      case FLAG -> in.readBoolean();
      case OCTETS -> readSized(in);
      case ID -> new UUID(in.readLong(), in.readLong());
      case FRACTION -> in.readDouble();
      default -> throw new IOException("the redo log holds a value of an unknown type");
    };
  }

  private static void writeSized(DataOutputStream out, byte[] octets) throws IOException {
    out.writeInt(octets.length);
    out.write(octets);
  }

  private static byte[] readSized(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }
}
