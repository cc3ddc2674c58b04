package org.mcdata.console.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;

/**
 * One entry of an export.
 *
 * @param number its place, from 1, which is the same in each part of a bundle
 * @param copy of its file, if that was fetched. It is on disk only while the item is written
 * @param lost why its file cannot be had; empty if it can, or has none
 * @param statuses those of the group that it went to
 */
record Item(
    long number,
    StoredObject object,
    List<Receipt> receipts,
    @Nullable Copy copy,
    String lost,
    List<Status> statuses) {
  /** A fetched file. */
  record Copy(Path path, String sha256) {}

  /** The recipients of whom the same is known. */
  record Standing(String words, List<Receipt> receipts) {}

  String sender() {
    return object.from() == null ? Texts.of("server") : object.from().name();
  }

  String kind() {
    return object.content() instanceof StoredObject.Event event
        ? EventWords.label(event)
        : Texts.of("kind", object.content().kind());
  }

  /** What was said or noted. Of a file, the caption. */
  String text() {
    if (object.content() instanceof StoredObject.Event event) {
      return EventWords.details(event);
    }
    return object
        .file()
        .map(Payload.File::description)
        .orElseGet(() -> PayloadText.all(object.sds().orElseThrow().payloads(), statuses));
  }

  /** The number makes it unique, even where a disk ignores case. */
  String nameInBundle() {
    return String.format(
        Locale.ROOT, "files/%04d-%s", number, object.file().orElseThrow().safeName());
  }

  /** Those of whom least is known come first. */
  List<Standing> delivery() {
    Map<String, List<Receipt>> alike = new LinkedHashMap<>();
    receipts.stream()
        .sorted(
            Comparator.comparing(Receipt::state)
                .thenComparing(Receipt::at, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(receipt -> Words.sortKey(receipt.recipient().name())))
        .forEach(
            receipt ->
                alike.computeIfAbsent(words(receipt), key -> new ArrayList<>()).add(receipt));
    return alike.entrySet().stream()
        .map(each -> new Standing(each.getKey(), each.getValue()))
        .toList();
  }

  private static String words(Receipt receipt) {
    return receipt.state() == DeliveryState.SENT && !receipt.asked()
        ? Texts.of("state.unasked")
        : Texts.of("state", receipt.state());
  }
}
