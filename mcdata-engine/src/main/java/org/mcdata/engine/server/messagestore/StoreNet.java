package org.mcdata.engine.server.messagestore;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.disposition.Dispositions;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.distribution.Offer;
import org.mcdata.engine.server.distribution.Offers;

/**
 * Catches the lossless messages and files that the queue or an offer gives up on, and follows a
 * withdrawal.
 */
public record StoreNet(AccountBook accounts, Shelves shelves)
    implements Dispositions.SafetyNet, Offers.Ending {
  @Override
  public Predicate<SentMessage> under(McDataId recipient) {
    Optional<AccountBook.Account> account = accounts.find(recipient);
    return message -> account.filter(known -> catchFor(known, message)).isPresent();
  }

  /** After a withdrawal the record, and whoever asked to keep the file, still have it. */
  @Override
  public Runnable prepare(Offer offer, boolean expired, List<McDataId> undecided) {
    List<AccountBook.Account> owed =
        undecided.stream().flatMap(user -> accounts.find(user).stream()).toList();
    return () -> {
      for (SentMessage message :
          shelves.sent().find(offer.sender(), offer.signalling().messageId())) {
        Optional<StoredBody> body =
            shelves
                .store()
                .body(message.storedAs())
                .filter(
                    found -> message.to().equals(offer.to()) && offer.file().equals(found.file()));
        if (body.isPresent() && !expired) {
          StoredBody.Standing was = body.get().standing();
          shelves
              .store()
              .setStanding(
                  message.storedAs(), new StoredBody.Standing(was.holders(), was.waiting(), true));
        } else if (body.filter(StoredBody::lossless).isPresent()) {
          owed.forEach(account -> catchFor(account, message));
        }
      }
    };
  }

  private boolean catchFor(AccountBook.Account account, SentMessage message) {
    Optional<Held> object =
        shelves.find(account.number(), message.storedAs()).filter(held -> held.body().lossless());
    object.ifPresent(
        held -> shelves.file(held, held.folder(), Shelves.plus(held.flags(), StoredObject.RECENT)));
    return object.isPresent();
  }
}
