package org.mcdata.console.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.TreeSet;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.wire.Json;

/**
 * All that is known of each entry, for programs. An entry is a line, so it can be read in pieces.
 */
final class JsonDocument implements Sink {
  private final Times times;
  private final Path file;
  private final Writer out;
  private String comma = "\n";

  JsonDocument(Cover cover, Path scratch) throws IOException {
    times = cover.times();
    file = scratch.resolve("entries.json");
    Export.Request request = cover.request();
    ObjectNode about =
        JsonNodeFactory.instance
            .objectNode()
            .put("version", 1)
            .put("title", request.title())
            .put("exportedAt", times.iso(cover.exportedAt()))
            .put("zone", request.zone().getId())
            .putPOJO("exportedBy", request.exportedBy())
            .putPOJO("account", request.account())
            .putPOJO("criteria", request.criteria());
    out = Scratch.writer(file);
    out.write("{\"export\":" + Json.write(about) + ",\"entries\":[");
  }

  @Override
  public void write(Item item) throws IOException {
    StoredObject object = item.object();
    ObjectNode entry =
        JsonNodeFactory.instance
            .objectNode()
            .put("number", item.number())
            .put("at", times.iso(object.at()))
            .putPOJO("kind", object.content().kind())
            .putPOJO("urgency", object.content().urgency())
            .putPOJO("from", object.from())
            .putPOJO("to", object.to())
            .put(
                "text",
                object.content() instanceof StoredObject.Event event ? event.text() : item.text())
            .put("object", object.id())
            .put("folder", object.folder())
            .putPOJO("flags", new TreeSet<>(object.flags()))
            .put("uploaded", object.uploaded());
    if (object.content() instanceof StoredObject.Event event) {
      entry.put("sentence", EventWords.sentence(object)).putPOJO("event", event);
    }
    object.sds().ifPresent(sds -> addMessage(entry, sds, item));
    out.write(comma + Json.write(entry));
    comma = ",\n";
  }

  @Override
  public Path finish() throws IOException {
    out.write("\n]}\n");
    close();
    return file;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private void addMessage(ObjectNode entry, Sds sds, Item item) {
    entry
        .putPOJO("id", sds.messageId())
        .putPOJO("conversation", sds.conversationId())
        .putPOJO("inReplyTo", sds.inReplyTo())
        .putPOJO("application", sds.application())
        .put("sentAt", times.iso(sds.sentAt()));
    sds.file()
        .ifPresentOrElse(
            offered -> addFile(entry.putObject("file"), offered, item),
            () -> entry.set("payloads", PayloadJson.of(sds.payloads())));
    ArrayNode delivery = entry.putArray("delivery");
    for (Receipt receipt : item.receipts()) {
      delivery
          .addObject()
          .putPOJO("recipient", receipt.recipient())
          .put("asked", receipt.asked())
          .putPOJO("state", receipt.state())
          .put("at", receipt.at() == null ? null : times.iso(receipt.at()));
    }
  }

  private static void addFile(ObjectNode node, Payload.File offered, Item item) {
    node.put("name", offered.name())
        .put("type", offered.type())
        .put("size", offered.bytes() < 0 ? null : Long.valueOf(offered.bytes()));
    if (item.copy() == null) {
      node.put("missing", item.lost());
    } else {
      node.put("path", item.nameInBundle()).put("sha256", item.copy().sha256());
    }
  }
}
