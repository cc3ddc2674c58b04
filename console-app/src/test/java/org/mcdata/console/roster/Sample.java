package org.mcdata.console.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.server.OfflineSite;

/** Rosters as files. */
final class Sample {
  static final String HEADER = "name,display name,role,groups\n";
  static final SiteView EMPTY = new SiteView("fire.test", List.of());

  private Sample() {}

  static Roster csv(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Roster of(byte[] octets) {
    return new RosterFile("crews", octets).read(null, null);
  }

  /** What it adds to an empty site, or its faults. */
  static List<String> read(Roster roster) {
    Plan plan = Plan.of(roster, EMPTY, false);
    return plan.faultCount() > 0
        ? plan.faults().stream().map(Fault::describe).toList()
        : plan.rehearse(OfflineSite.imagined(EMPTY.domain())::apply).changes().stream()
            .map(Change::describe)
            .toList();
  }

  /** A cell that begins with a bracket is given as XML; style 1 is the format 000, and 2 a date. */
  static String row(int number, String... cells) {
    return IntStream.range(0, cells.length)
        .mapToObj(
            i ->
                (cells[i].startsWith("<")
                        ? cells[i]
                        : "<c t='inlineStr'><is><t>" + cells[i] + "</t></is></c>")
                    .replaceFirst("<c", "<c r='" + Header.letters(i) + number + "'"))
        .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
  }

  /** Its sheets are called S1, S2 and so on. */
  static byte[] xlsx(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
      links.append("<Relationship Id='r%d' Target='s%<d.xml'/>".formatted(i));
      parts.put(
          "xl/s" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmt numFmtId='164' formatCode='000'/><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='16'/></cellXfs></styleSheet>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + list
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    return zip(parts);
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream octets = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(octets)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return octets.toByteArray();
  }
}
