package org.mcdata.console.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.StoredObject;

/** A row for each entry, in the form that a spreadsheet on this PC opens without questions. */
final class CsvTable implements Sink {
  private static final List<String> COLUMNS =
      List.of(
          "number",
          "time",
          "zone",
          "kind",
          "priority",
          "from",
          "to",
          "text",
          "file",
          "delivery",
          "remark",
          "fromId",
          "toId",
          "id",
          "conversation");

  /** Excel breaks the row at a cell of more than 32,767 characters. */
  private static final int MAX_CELL = 32_000;

  private final Times times;
  private final Path file;
  private final CSVPrinter table;

  CsvTable(Times times, Locale locale, Path scratch) throws IOException {
    this.times = times;
    file = scratch.resolve("entries.csv");
    char separator = SpreadsheetText.separator(locale);
    Writer out = Scratch.writer(file);
    out.write('\uFEFF');
    table =
        new CSVPrinter(
            out,
            CSVFormat.RFC4180.builder().setDelimiter(separator).setQuoteMode(QuoteMode.ALL).get());
    table.printRecord(COLUMNS.stream().map(column -> Texts.of("column." + column)));
  }

  /** What does not fit a cell goes on in further rows with the same number. */
  @Override
  public void write(Item item) throws IOException {
    List<String> rest = cells(item);
    do {
      table.print(item.number());
      table.print(times.day(item.object().at()) + ' ' + times.clock(item.object().at()));
      table.print(times.offset(item.object().at()));
      List<String> next = new ArrayList<>();
      for (String cell : rest) {
        int end = cell.length() <= MAX_CELL ? cell.length() : cell.offsetByCodePoints(MAX_CELL, -1);
        table.print(asText(cell.substring(0, end)));
        next.add(cell.substring(end));
      }
      table.println();
      rest = next;
    } while (rest.stream().anyMatch(cell -> !cell.isEmpty()));
  }

  @Override
  public Path finish() throws IOException {
    close();
    return file;
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  private List<String> cells(Item item) {
    StoredObject object = item.object();
    Optional<StoredObject.Event> event =
        object.content() instanceof StoredObject.Event step ? Optional.of(step) : Optional.empty();
    return List.of(
        item.kind(),
        Texts.of("urgency", object.content().urgency()),
        item.sender(),
        object.to().name(),
        event.isPresent()
            ? (EventWords.sentence(object) + '\n' + item.text()).strip()
            : item.text(),
        object.file().map(Payload.File::safeName).orElse(""),
        item.delivery().stream()
            .map(standing -> describe(standing, object.at()))
            .collect(Collectors.joining("\n")),
        object.uploaded() ? Texts.of("uploaded") : item.lost(),
        object.from() == null ? "" : object.from().id().uri(),
        object.to().id().uri(),
        object.sds().map(sds -> sds.messageId().toString()).orElse(""),
        object
            .sds()
            .map(Sds::conversationId)
            .or(() -> event.map(StoredObject.Event::matter))
            .map(UUID::toString)
            .orElse(""));
  }

  private String describe(Item.Standing standing, Instant shown) {
    return standing.receipts().stream()
        .map(
            receipt ->
                receipt.recipient().name()
                    + (receipt.at() == null ? "" : ' ' + times.beside(receipt.at(), shown)))
        .collect(
            Collectors.joining(
                ", ",
                Texts.of("standing", standing.words(), standing.receipts().size()) + ' ',
                ""));
  }

  private static String asText(String cell) {
    return SpreadsheetText.marked(cell.replace('\0', '\uFFFD'));
  }
}
