package org.mcdata.engine.wire.nms;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.binary.Signalling;

/** The bodies of the requests that change an account. */
public final class Requests {
  private Requests() {}

  /** Several objects, and for an operation that needs them, a folder or a flag. */
  public record Bulk(
      List<String> objects, @Nullable String folder, @Nullable String flag, @Nullable Boolean set) {
    public Bulk {
      if (objects == null
          || objects.size() > StoreAction.MAX_OBJECTS
          || objects.stream().anyMatch(Objects::isNull)) {
        throw new IllegalArgumentException(
            "objects must list at most " + StoreAction.MAX_OBJECTS + " IDs");
      }
    }

    public static Bulk of(List<String> objects) {
      return new Bulk(objects, null, null, null);
    }
  }

  /**
   * A message to upload: its {@code text}, or its {@code signalling} and {@code payload} parts as
   * they were on the wire.
   *
   * @param folder an ID, or the name of one below the root, which is made if need be
   * @param from the account's owner if it is absent
   * @param retrieveFile whether to keep the contents of the file that it offers
   */
  public record NewObject(
      @Nullable String folder,
      @Nullable Set<String> flags,
      @Nullable McDataId from,
      @Nullable McDataId to,
      @Nullable Urgency urgency,
      @Nullable String text,
      @Nullable Bytes signalling,
      @Nullable Bytes payload,
      boolean retrieveFile) {
    public static NewObject of(ReceivedSds message, String folder) {
      Sds sds = message.sds();
      Optional<Payload.File> file = sds.file();
      Signalling signalling =
          file.isPresent()
              ? FdSignalling.of(sds, file.get()).describedAs(FileMetadata.write(file.get()))
              : SdsSignalling.of(sds);
      return new NewObject(
          folder,
          null,
          message.from(),
          sds.to().id(),
          sds.urgency(),
          null,
          signalling.encode(),
          file.isPresent() ? null : DataPayload.encode(sds.payloads()),
          file.isPresent());
    }
  }

  /** For one upload. */
  public record Upload(NewObject object) {
    public Upload {
      requireNonNull(object, "an upload needs an object");
    }
  }

  /** For several, which are stored together or not at all. */
  public record Uploads(List<NewObject> objects) {
    public Uploads {
      if (objects == null
          || objects.size() > StoreAction.MAX_OBJECTS
          || objects.stream().anyMatch(Objects::isNull)) {
        throw new IllegalArgumentException(
            "objects must list at most " + StoreAction.MAX_OBJECTS + " objects");
      }
    }
  }

  /**
   * Where a folder is to be.
   *
   * @param folder the one to move or copy
   * @param id for the new one. With it, the request can be repeated without making another
   */
  public record Placing(
      @Nullable String folder, @Nullable UUID id, @Nullable String parent, @Nullable String name) {}

  /** Which folders to find. The name is matched as a message's text is. */
  public record FolderSearch(
      @Nullable String name, @Nullable Instant from, @Nullable Instant until) {}
}
