package org.mcdata.console.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;

/**
 * The report: one page that fetches nothing and runs nothing. Its rows go to a file of their own
 * first, because the overview above them is known only at the end.
 */
final class HtmlReport implements Sink {
  private static final long MAX_PICTURE_BYTES = 5_000_000;
  private static final long MAX_ALL_PICTURES_BYTES = 25_000_000;

  /** A sender's clock, or time spent in an outbox, is worth a remark beyond this. */
  private static final Duration LATE = Duration.ofMinutes(1);

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="%s"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      """;

  private final Cover cover;
  private final Times times;
  private final Path scratch;
  private final Html rows;
  private final Overview overview;
  private long pictureBytes;

  HtmlReport(Cover cover, Path scratch) throws IOException {
    this.cover = cover;
    this.scratch = scratch;
    times = cover.times();
    overview = new Overview(times);
    rows = new Html(Scratch.writer(scratch.resolve("rows")));
  }

  @Override
  public boolean wants(Payload.File file) {
    return file.bytes() > 0
        && hasRoomFor(file.bytes())
        && (file.type().matches("(?i)image/(png|jpeg)")
            || file.safeName().matches("(?i).*\\.(png|jpe?g)"));
  }

  @Override
  public void write(Item item) throws IOException {
    overview.add(item);
    StoredObject object = item.object();
    boolean event = object.content() instanceof StoredObject.Event;
    rows.markup("<tr id=n" + item.number() + (event ? " class=event>" : ">"))
        .element("td class=number", Long.toString(item.number()))
        .markup("<td>")
        .element("time datetime=" + times.iso(object.at()), times.clock(object.at()))
        .element("small", times.day(object.at()) + ' ' + times.offset(object.at()))
        .markup("</td><td>")
        .element("div class=who", item.sender())
        .element("small", Texts.of(event && object.to().group() ? "in" : "to", object.to().name()))
        .markup("</td><td>")
        .mark(event && !raises(object) ? Urgency.NORMAL : object.content().urgency())
        .element("b", EventWords.sentence(object));
    if (object.file().isPresent()) {
      writeFile(item, object.file().get());
    }
    rows.element("div class=text dir=auto", item.text()).element("small", provenance(object));
    writeDelivery(item);
    rows.markup("</td></tr>\n");
  }

  @Override
  public Path finish() throws IOException {
    close();
    Path whole = scratch.resolve("report.html");
    try (Writer out = Scratch.writer(whole)) {
      Html html = new Html(out);
      writeCover(html);
      overview.writeAlarms(html);
      if (!overview.isEmpty()) {
        html.element("h2", Texts.of("entries"))
            .markup("<table class=entries>")
            .headings("number", "time", "who", "what");
        try (Reader written = Files.newBufferedReader(scratch.resolve("rows"))) {
          written.transferTo(out);
        }
        html.markup("</table>\n");
      }
      html.element("footer", Texts.of("footer")).markup("\n</body></html>\n");
    }
    Files.delete(scratch.resolve("rows"));
    return whole;
  }

  @Override
  public void close() throws IOException {
    rows.out().close();
  }

  private void writeCover(Html html) throws IOException {
    String title =
        cover.request().title().isBlank() ? Texts.of("untitled") : cover.request().title();
    html.markup(HEAD.formatted(Texts.of("language"))).element("title", title).markup("\n<style>\n");
    try (InputStream style = requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      html.markup(new String(style.readAllBytes(), UTF_8));
    }
    html.markup("</style></head><body>\n")
        .element("p class=note", Texts.of("product"))
        .element("h1", title)
        .markup("<dl>");
    for (Cover.Fact fact : cover.facts()) {
      html.element("dt", fact.label()).element("dd", fact.value());
    }
    html.element("dt", Texts.of("cover.contents"))
        .element("dd", overview.contents())
        .markup("</dl>\n");
  }

  private void writeFile(Item item, Payload.File file) throws IOException {
    String size = file.bytes() < 0 ? "" : " (" + Words.size(file.bytes()) + ')';
    rows.element("b", Texts.of("file", file.safeName()) + size).element("small", item.lost());
    Item.Copy copy = item.copy();
    if (copy == null) {
      return;
    }
    if (cover.request().format() == Export.Format.ZIP) {
      rows.element("small", Texts.of("file.inBundle", item.nameInBundle()));
    }
    rows.element("small", Texts.of("file.hash", copy.sha256()));
    if (wants(file) && hasRoomFor(Files.size(copy.path()))) {
      byte[] picture = Files.readAllBytes(copy.path());
      Optional<String> type = pictureType(picture);
      if (type.isPresent()) {
        pictureBytes += picture.length;
        rows.markup("<img alt=\"")
            .text(file.safeName())
            .markup("\" src=\"data:" + type.get() + ";base64,")
            .markup(Base64.getEncoder().encodeToString(picture))
            .markup("\">");
      }
    }
  }

  private void writeDelivery(Item item) throws IOException {
    if (item.receipts().isEmpty() && item.object().sds().isPresent()) {
      rows.element("div class=delivery", Texts.of("standing.none"));
    }
    for (Item.Standing standing : item.delivery()) {
      rows.markup("<div class=delivery>")
          .element("b", Texts.of("standing", standing.words(), standing.receipts().size()));
      String comma = " ";
      for (Receipt receipt : standing.receipts()) {
        rows.markup(comma + "<span>").element("bdi", receipt.recipient().name());
        if (receipt.at() != null) {
          rows.markup("&nbsp;").element("i", times.beside(receipt.at(), item.object().at()));
        }
        rows.markup("</span>");
        comma = ", ";
      }
      rows.markup("</div>");
    }
  }

  private String provenance(StoredObject object) {
    if (object.uploaded()) {
      return Texts.of("uploaded");
    }
    return object
        .sds()
        .filter(sds -> Duration.between(sds.sentAt(), object.at()).abs().compareTo(LATE) > 0)
        .map(sds -> Texts.of("written", times.full(sds.sentAt())))
        .orElse("");
  }

  private boolean hasRoomFor(long bytes) {
    return bytes <= Math.min(MAX_PICTURE_BYTES, MAX_ALL_PICTURES_BYTES - pictureBytes);
  }

  private static boolean raises(StoredObject object) {
    return object.content() instanceof StoredObject.Event event
        && switch (event.step()) {
          case ALARM_RAISED,
              ALARM_PRESSED_AGAIN,
              ALARM_DECLARED,
              ALARM_ESCALATED,
              GROUP_STATE_STARTED ->
              true;
          default -> false;
        };
  }

  /** By its first bytes, and not by what its sender called it. */
  private static Optional<String> pictureType(byte[] file) {
    String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
    if (start.startsWith("ffd8ff")) {
      return Optional.of("image/jpeg");
    }
    return start.equals("89504e47") ? Optional.of("image/png") : Optional.empty();
  }
}
