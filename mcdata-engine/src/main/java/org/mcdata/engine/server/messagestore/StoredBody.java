package org.mcdata.engine.server.messagestore;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoredObject;

/**
 * A message or an event, stored once for all who hold it.
 *
 * @param number that of the change which added it, and the ID of its holders' objects
 * @param uploadedBy the account that put it there itself, or 0
 * @param file the content server's ID of the file that it offers
 */
public record StoredBody(
    long number,
    Instant at,
    @Nullable Party from,
    Party to,
    Packed content,
    boolean lossless,
    int uploadedBy,
    @Nullable UUID file,
    Standing standing) {
  /**
   * The part that changes. A deposit is this one row, however large the group: an account gets a
   * {@link Filing} of its own, and leaves these sets, only once it does something to the object.
   *
   * @param holders who have it in their inbox, as it came
   * @param waiting those of them for whom it is flagged as recent
   * @param withdrawn whether the offer of its file was called back
   */
  public record Standing(Holders holders, Holders waiting, boolean withdrawn) {
    Standing without(int account) {
      return new Standing(holders.without(account), waiting.without(account), withdrawn);
    }
  }

  public static StoredBody ofEvent(
      long number, Instant at, @Nullable Party by, Party group, StoredObject.Event event) {
    return new StoredBody(
        number,
        at,
        by,
        group,
        Packed.of(event),
        false,
        0,
        null,
        new Standing(Holders.only(AccountBook.RECORD), Holders.NONE, false));
  }

  public StoredObject.Content unpack() {
    return content.unpack(to.target());
  }
}
