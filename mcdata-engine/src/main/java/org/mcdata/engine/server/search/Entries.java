package org.mcdata.engine.server.search;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.messagestore.StoredBody;

/**
 * The documents of the index: one for each body with its plain holders, each filing, and each
 * tombstone.
 */
final class Entries {
  static final String AT = "at";
  static final String ID = "id";
  static final String CHANGED = "changed";

  /** Of one message. The rest is stored, but not searched. */
  private static final int MAX_INDEXED_CHARACTERS = 100_000;

  private Entries() {}

  static Document of(StoredBody body, boolean isOrphan) {
    Document document = described(body, body.number(), body.number());
    document.add(Facet.BODY.field(body.number()));
    document.add(Facet.SHAPE.field(Facet.Shape.BODY));
    if (isOrphan) {
      document.add(Facet.SHAPE.field(Facet.Shape.ORPHAN));
    }
    document.add(Facet.FOLDER.field(Folder.INBOX));
    body.standing().holders().stream()
        .forEach(account -> document.add(Facet.ACCOUNT.field(account)));
    body.standing().waiting().stream()
        .forEach(account -> document.add(Facet.FLAG.field(Facet.of(account, StoredObject.RECENT))));
    return document;
  }

  static Document of(ObjectStore.Filing filing, StoredBody body) {
    Document document = described(body, filing.id(), filing.changed());
    document.add(Facet.FILING.field(Facet.of(filing.account(), filing.id())));
    document.add(Facet.FILING_OF.field(body.number()));
    document.add(Facet.FOLDER.field(filing.folder()));
    document.add(Facet.ACCOUNT.field(filing.account()));
    filing
        .flags()
        .forEach(flag -> document.add(Facet.FLAG.field(Facet.of(filing.account(), flag))));
    return document;
  }

  static Document of(ObjectStore.Tombstone tombstone) {
    Document document = numbered(Instant.EPOCH, tombstone.id(), tombstone.changed());
    document.add(Facet.SHAPE.field(Facet.Shape.TOMBSTONE));
    tombstone.accounts().stream().forEach(account -> document.add(Facet.GONE_FROM.field(account)));
    return document;
  }

  private static Document described(StoredBody body, long id, long changed) {
    StoredObject.Content content = body.unpack();
    Document document = numbered(body.at(), id, changed);
    document.add(Facet.KIND.field(content.kind()));
    document.add(Facet.URGENCY.field(content.urgency()));
    document.add(Facet.TARGET.field(body.to().id()));
    List<Party> users =
        Stream.of(body.from(), body.to())
            .filter(party -> party != null && !party.group())
            .collect(Collectors.toCollection(ArrayList::new));
    if (!body.to().group()) {
      users.forEach(user -> document.add(Facet.CONTACT.field(user.id())));
    }
    Optional.ofNullable(body.from())
        .ifPresent(sender -> document.add(Facet.SENDER.field(sender.id())));
    StringJoiner text = new StringJoiner("\n");
    text.add(
        content.text().substring(0, Math.min(content.text().length(), MAX_INDEXED_CHARACTERS)));
    if (content instanceof StoredObject.Message message) {
      document.add(Facet.CONVERSATION.field(message.sds().conversationId()));
    } else if (content instanceof StoredObject.Event event) {
      Optional.ofNullable(event.matter())
          .ifPresent(matter -> document.add(Facet.CONVERSATION.field(matter)));
      Optional.ofNullable(event.about()).ifPresent(users::add);
      text.add(event.file());
    }
    // Without its spaces, a call sign is found however it is typed.
    users.forEach(user -> text.add(user.name().replace(" ", "")));
    Grams.fieldsOf(text.toString()).forEach(document::add);
    return document;
  }

  private static Document numbered(Instant at, long id, long changed) {
    Document document = new Document();
    document.add(new LongField(AT, at.toEpochMilli(), Field.Store.NO));
    document.add(new NumericDocValuesField(ID, id));
    document.add(new LongField(CHANGED, changed, Field.Store.NO));
    return document;
  }
}
