package org.mcdata.console.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** A file that may hold a roster. Its contents tell its format, whatever its name. */
public final class RosterFile {
  static final int MAX_USERS = 20_000;
  private static final int MAX_MB = 10;
  private static final String ZIP = "PK\u0003\u0004";

  /** The container of xls files, and of an xlsx file that has a password. */
  private static final String COMPOUND = "\u00D0\u00CF\u0011\u00E0";

  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "\\s*(<[?!a-zA-Z]|%PDF|\\{|\\[\\s*\\{)|[^\\x00]{0,200}+\\x00[^\\x00]{0,200}+\\x00");

  private final String name;
  private final byte[] octets;

  RosterFile(String name, byte[] octets) {
    this.name = name;
    this.octets = octets;
  }

  /** A workbook has more than one roster. */
  public static final class WhichSheet extends Problem {
    private static final long serialVersionUID = 1L;

    private final transient List<String> sheets;

    private WhichSheet(String sentence, List<String> sheets) {
      super(sentence);
      this.sheets = sheets;
    }

    List<String> sheets() {
      return sheets;
    }
  }

  public static RosterFile open(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] octets = in.readNBytes(MAX_MB * 1_000_000 + 1);
      if (octets.length > MAX_MB * 1_000_000) {
        throw new Problem(Words.of("roster.file.tooLarge", file, MAX_MB));
      }
      return new RosterFile(String.valueOf(file.getFileName()), octets);
    } catch (NoSuchFileException e) {
      throw new Problem(Words.of("roster.file.missing", file), e);
    } catch (IOException e) {
      throw new Problem(Words.of("roster.file.unreadable", file), e);
    }
  }

  String name() {
    return name;
  }

  /**
   * Throws a {@link Problem} if there is no roster at all. One with faulty rows is given.
   *
   * @param encoding of a CSV file, or null to work it out
   * @param sheet of a workbook, or null for the only one that has a roster
   */
  public Roster read(@Nullable Charset encoding, @Nullable String sheet) {
    String start = new String(octets, 0, Math.min(octets.length, ZIP.length()), ISO_8859_1);
    if (start.equals(COMPOUND)) {
      throw new Problem(Words.of("roster.file.xls", name));
    }
    return start.equals(ZIP) ? fromWorkbook(sheet) : fromText(encoding);
  }

  private Roster fromText(@Nullable Charset encoding) {
    Decoded file = Decoded.of(octets, encoding, Locale.getDefault());
    if (file.text().isBlank()) {
      throw new Problem(Words.of("roster.file.empty", name));
    }
    Header header =
        Header.best(CsvGrids.readings(file).flatMap(grid -> Header.in(grid).stream()))
            .orElseThrow(
                () ->
                    new Problem(
                        Words.of(
                            OTHER_FORMAT.matcher(file.text()).lookingAt()
                                ? "roster.file.other"
                                : "roster.file.noHeader",
                            name)));
    return roster(header, new Roster.Source(name, file.charset(), file.guessed(), "", List.of()));
  }

  private Roster fromWorkbook(@Nullable String wanted) {
    List<Header> headers =
        Workbook.sheets(octets, name).stream().flatMap(grid -> Header.in(grid).stream()).toList();
    List<Header> whole =
        headers.stream()
            .filter(header -> header.faults().isEmpty() && !header.below().isEmpty())
            .toList();
    List<Header> rosters =
        whole.isEmpty() ? Header.best(headers.stream()).stream().toList() : whole;
    if (rosters.isEmpty()) {
      throw new Problem(Words.of("roster.file.noHeader", name));
    }
    List<String> sheets = rosters.stream().map(header -> header.grid().sheet()).toList();
    if (wanted == null && rosters.size() > 1) {
      throw new WhichSheet(
          Words.of("roster.file.whichSheet", name, String.join(", ", sheets)), sheets);
    }
    Header header =
        wanted == null
            ? rosters.get(0)
            : headers.stream()
                .filter(each -> each.grid().sheet().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new Problem(
                            Words.of(
                                "roster.file.noSuchSheet",
                                name,
                                wanted,
                                String.join(", ", sheets))));
    return roster(header, new Roster.Source(name, null, false, header.grid().sheet(), sheets));
  }

  private Roster roster(Header header, Roster.Source source) {
    if (header.below().size() > MAX_USERS) {
      throw new Problem(Words.of("roster.file.tooMany", name, MAX_USERS));
    }
    return new RowReader(header).read(source);
  }
}
