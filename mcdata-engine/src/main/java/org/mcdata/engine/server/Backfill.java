package org.mcdata.engine.server;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StorageChoices;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.messagestore.AccountBook;
import org.mcdata.engine.server.messagestore.Holders;
import org.mcdata.engine.server.messagestore.Packed;
import org.mcdata.engine.server.messagestore.StoredBody;
import org.mcdata.engine.support.Digests;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.SdsSignalling;

/**
 * Puts history into a storage on which no server is running. The index catches up at the next
 * start.
 */
public final class Backfill {
  private static final int PER_COMMIT = 5_000;

  private final ServerStorage storage;
  private final Documents<AccountBook.Account> accounts;
  private final Map<McDataId, Integer> numbers = new HashMap<>();
  private long lastParcel;

  /**
   * Something from the past.
   *
   * @param holders the users whose accounts hold it. If it went to a group, so does the record
   * @param receipts what its recipients reported
   * @param file the contents of the file that it offers
   */
  public record Past(
      Instant at,
      @Nullable Party from,
      Party to,
      StoredObject.Content content,
      Set<McDataId> holders,
      List<Receipt> receipts,
      @Nullable Path file) {}

  private Backfill(ServerStorage storage) {
    this.storage = storage;
    accounts = AccountBook.storeIn(storage);
    storage.read(
        () -> {
          accounts.all().forEach(account -> numbers.put(account.user(), account.number()));
          lastParcel = storage.queue().lastParcelId();
        });
  }

  public static void into(ServerStorage storage, Stream<Past> history) {
    Backfill backfill = new Backfill(storage);
    for (Iterator<Past> rest = history.iterator(); rest.hasNext(); ) {
      storage.commit(
          UUID.randomUUID(),
          () -> {
            for (int i = 0; i < PER_COMMIT && rest.hasNext(); i++) {
              backfill.add(rest.next());
            }
          });
    }
  }

  private void add(Past past) {
    long number = storage.objects().nextChange();
    if (past.content() instanceof StoredObject.Event event) {
      storage.objects().add(StoredBody.ofEvent(number, past.at(), past.from(), past.to(), event));
      return;
    }
    Sds sds = ((StoredObject.Message) past.content()).sds();
    Party from = requireNonNull(past.from(), "a message needs a sender");
    MessageSignalling signalling =
        sds.file()
            .<MessageSignalling>map(
                file -> FdSignalling.of(sds, file).describedAs(FileMetadata.write(file)))
            .orElseGet(() -> SdsSignalling.of(sds));
    List<Bytes> payloads =
        sds.file().isPresent() ? List.of() : List.of(DataPayload.encode(sds.payloads()));
    IntStream record = past.to().group() ? IntStream.of(AccountBook.RECORD) : IntStream.empty();
    Holders holders =
        Holders.of(
            IntStream.concat(
                record, past.holders().stream().mapToInt(user -> numberOf(user, past.at()))));
    UUID file = past.file() == null ? null : keep(number, from.id(), past.file(), past.at());
    storage
        .objects()
        .add(
            new StoredBody(
                number,
                past.at(),
                from,
                past.to(),
                Packed.of(signalling.encode(), payloads, sds.urgency(), sds.alert()),
                false,
                0,
                file,
                new StoredBody.Standing(holders, Holders.NONE, false)));
    if (!past.receipts().isEmpty()) {
      Set<McDataId> listed =
          past.receipts().stream()
              .map(receipt -> receipt.recipient().id())
              .collect(Collectors.toCollection(LinkedHashSet::new));
      storage
          .sentMessages()
          .add(
              new SentMessage(
                  ++lastParcel,
                  from.id(),
                  past.to().target(),
                  signalling,
                  past.at(),
                  listed,
                  Set.of(),
                  number));
      past.receipts().forEach(receipt -> report(receipt, past.at()));
    }
  }

  private void report(Receipt receipt, Instant otherwise) {
    Stream.of(Disposition.values())
        .filter(
            said ->
                receipt.state() != DeliveryState.SENT
                    && DeliveryState.SENT.after(said) == receipt.state())
        .findFirst()
        .map(
            said ->
                new SentMessageStore.StoredReport(
                    lastParcel,
                    receipt.recipient().id(),
                    said,
                    requireNonNullElse(receipt.at(), otherwise)))
        .filter(storage.sentMessages()::addReport)
        .ifPresent(storage.sentMessages()::markPassedOn);
  }

  private int numberOf(McDataId user, Instant at) {
    if (numbers.putIfAbsent(user, numbers.size() + 1) == null) {
      accounts.put(
          user.uri(), new AccountBook.Account(numbers.size(), user, at, StorageChoices.EVERYTHING));
    }
    return requireNonNull(numbers.get(user));
  }

  private UUID keep(long body, McDataId owner, Path source, Instant at) {
    UUID id = UUID.randomUUID();
    Path target = storage.fileBodies().pathOf(id);
    MessageDigest digest = Digests.named(FileHash.USUAL);
    try (InputStream contents = new DigestInputStream(Files.newInputStream(source), digest)) {
      Files.createDirectories(requireNonNull(target.getParent()));
      long size = Files.copy(contents, target);
      storage.fileBodies().share(id);
      storage
          .files()
          .keep(
              body,
              new FileStore.StoredFile(
                  id, owner, size, new FileHash(FileHash.USUAL, Bytes.of(digest.digest())), at));
      return id;
    } catch (IOException e) {
      throw new Problem("The file " + source + " could not be copied into the store.", e);
    }
  }
}
