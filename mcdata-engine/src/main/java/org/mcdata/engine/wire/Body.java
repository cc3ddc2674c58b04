package org.mcdata.engine.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;

/**
 * The parts of a request, in order. A content type may repeat, as in an aggregated notification.
 */
public record Body(List<Part> parts) {
  public Body {
    parts = List.copyOf(parts);
  }

  public static Body of(Part... parts) {
    return new Body(List.of(parts));
  }

  public Body plus(List<Part> more) {
    return new Body(Stream.concat(parts.stream(), more.stream()).toList());
  }

  /** Takes a multipart body or a single one. The parts' types lose their parameters. */
  public static Body decode(Part whole) {
    String type = MediaTypes.essence(whole.contentType());
    if (type.startsWith("multipart/")) {
      return new Body(Multipart.split(whole));
    }
    return whole.content().isEmpty() ? of() : of(new Part(type, whole.content()));
  }

  /** A single part stands alone; several become {@code multipart/mixed}. */
  public Part encode() {
    if (parts.isEmpty()) {
      return new Part("", Bytes.EMPTY);
    }
    return parts.size() == 1 ? parts.get(0) : Multipart.join(parts);
  }

  public List<Bytes> all(String type) {
    List<Bytes> found = new ArrayList<>();
    for (Part part : parts) {
      if (part.contentType().equals(type)) {
        found.add(part.content());
      }
    }
    return found;
  }

  public boolean has(String type) {
    for (Part part : parts) {
      if (part.contentType().equals(type)) {
        return true;
      }
    }
    return false;
  }

  /** The part of a type that must not repeat. */
  public Optional<Bytes> single(String type) {
    List<Bytes> found = all(type);
    if (found.size() > 1) {
      throw new MalformedException("the body has more than one part of type " + type);
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }
}
