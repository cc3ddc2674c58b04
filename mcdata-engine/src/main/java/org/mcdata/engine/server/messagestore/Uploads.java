package org.mcdata.engine.server.messagestore;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.Signalling;

/**
 * Stores the messages that users put into their own accounts, each once (TS 23.282 7.13.3.16). For
 * the writer's thread.
 */
public final class Uploads {
  private final Shelves shelves;
  private final Documents<Mark> marks;

  /** One that has been checked. */
  public record Upload(
      Instant at,
      Party from,
      Party to,
      Packed content,
      @Nullable UUID file,
      Set<String> flags,
      boolean keepsFile) {}

  record Mark(long body) {}

  public Uploads(Shelves shelves, Documents.Source source) {
    this.shelves = shelves;
    marks = source.documents("upload", Mark.class);
  }

  /** Gives the object, which is the earlier one if the account has uploaded the same before. */
  public Held add(int account, String folder, Upload upload) {
    String key = keyOf(account, upload.from(), upload.to(), upload.content());
    Optional<Held> earlier = marks.get(key).flatMap(mark -> shelves.find(account, mark.body()));
    if (earlier.isPresent()) {
      return earlier.get();
    }
    ObjectStore store = shelves.store();
    long number = store.nextChange();
    store.add(
        new StoredBody(
            number,
            upload.at(),
            upload.from(),
            upload.to(),
            upload.content(),
            false,
            account,
            upload.file(),
            new StoredBody.Standing(Holders.NONE, Holders.NONE, false)));
    store.put(
        new ObjectStore.Filing(
            account, number, number, folder, upload.flags(), store.nextChange()));
    marks.put(key, new Mark(number));
    if (upload.keepsFile()) {
      shelves.find(account, number).ifPresent(shelves::keepFile);
    }
    return shelves.find(account, number).orElseThrow();
  }

  /** For a body that is being purged. */
  public void forget(StoredBody body) {
    if (body.uploadedBy() != 0) {
      String key = keyOf(body.uploadedBy(), requireNonNull(body.from()), body.to(), body.content());
      marks
          .get(key)
          .filter(mark -> mark.body() == body.number())
          .ifPresent(mark -> marks.remove(key));
    }
  }

  private static String keyOf(int account, Party from, Party to, Packed content) {
    return account
        + " "
        + from.id()
        + ' '
        + to.id()
        + ' '
        + ((MessageSignalling) Signalling.decode(content.head())).messageId();
  }
}
