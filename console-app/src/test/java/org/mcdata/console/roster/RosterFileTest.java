package org.mcdata.console.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.console.roster.Sample.HEADER;
import static org.mcdata.console.roster.Sample.csv;
import static org.mcdata.console.roster.Sample.read;
import static org.mcdata.console.roster.Sample.row;
import static org.mcdata.console.roster.Sample.xlsx;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Problem;

class RosterFileTest {
  private static final List<String> MEDIC =
      List.of(
          "Add group ops",
          "Add group rail-sud (Rail Süd)",
          "Add user medic7 (Médic 7): field; added to ops, rail-sud; no password");

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "medic7,Médic 7,field,ops|Rail Süd",
        HEADER + "medic7, Médic 7, field, \"ops, Rail Süd\"\n",
        HEADER + "medic7,Médic 7,field,ops,Rail Süd\n\u001A",
        HEADER
            + "medic7\u200E\u00A0,Me\u0301dic\u00A07,FIELD,\"ops\r\nRail Süd\"\n# off sick,,,\n"
            + HEADER,
        "Groups;ROLE;Phone;Display_Name; Name \r\n\"ops;Rail Süd;\";Field;1;Médic 7;medic7\r\n;;;;\r\n",
        "User name\tDisplay Name\tRole *\tGroup(s)\rmedic7\tMédic 7\tfield\tops, Rail Süd\r",
        "sep=;\n\"Crews, by name\";;;\n\n;name;display name;role;groups\n\n;medic7;Médic 7;field;ops|Rail Süd|OPS\n"
      })
  void readsWhatPeopleSave(String text) {
    assertThat(read(csv(text))).isEqualTo(MEDIC);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithOrWithoutItsMark(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(
              read(
                  Sample.of(
                      (mark + HEADER + "medic7,Médic 7,field,ops|Rail Süd")
                          .getBytes(Charset.forName(encoding)))))
          .isEqualTo(MEDIC);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Müller José Søren Muñoz Zoë O’Brien François",
    "windows-1252, Þór Guðrún",
    "windows-1250, Łukasz Wałęsa Straż",
    "windows-1250, Jiří Dvořák Černý",
    "windows-1250, Đurić Kovačević",
    "windows-1254, Yılmaz Şahin Doğan Çağrı",
    "windows-1257, Bērziņš Jānis Kalniņš",
    "windows-1251, Иван Петров пожарная часть",
    "windows-1253, Νίκος Παπαδόπουλος",
    "windows-1255, משה כהן כבאות",
    "windows-1256, محمد الإطفاء",
    "windows-31j, 消防 たなか ポンプ車",
    "GBK, 消防 张伟 指挥中心",
    "x-windows-950, 消防 指揮中心 救護車",
    "x-windows-949, 소방 김민준 구급차",
    "x-windows-874, ดับเพลิง สมชาย กู้ภัย",
    "IBM850, Müller José Köhler",
    "x-MacRoman, Müller José Köhler"
  })
  void tellsTheCodePageByTheWords(String page, String words) {
    assertThat(CodePages.guess(words.getBytes(Charset.forName(page)), Locale.UK).name())
        .isEqualTo(page);
  }

  @Test
  void aGuessThatTheWordsLeaveOpenIsSaidAndCanBeOverruled() {
    Charset central = Charset.forName("windows-1250");
    byte[] octets = (HEADER + "e1,Győr 1,field,").getBytes(central);

    assertThat(CodePages.guess(octets, Locale.forLanguageTag("hu"))).isEqualTo(central);
    assertThat(Sample.of(octets).notes())
        .singleElement()
        .asString()
        .contains("does not say its encoding");
    assertThat(read(new RosterFile("crews", octets).read(central, null)))
        .singleElement()
        .asString()
        .contains("Győr 1");
  }

  @Test
  void oneRowInAnotherEncodingDoesNotSpoilTheRest() {
    String mixed =
        new String((HEADER + "a,Müller,field,Süd\n").getBytes(UTF_8), ISO_8859_1) + "b,José,field,";

    assertThat(read(Sample.of(mixed.getBytes(ISO_8859_1))))
        .singleElement()
        .asString()
        .startsWith("Row 3, column B (display name): Some characters");
  }

  @Test
  void everyFaultIsNamedWhereTheSpreadsheetShowsIt() {
    Roster roster =
        csv(
            """
        sep=,
        Crews

        role,name,display name,password
        field,a,"Two
        lines",
        chief,b c,,1.23457E+11

        field,A,,
        field,4.47701E+11,,
        field,mcdata,,
        field,d,#REF!,
        field,e,Smith, Jo,secret-word
        field,f,"Open,
        field,g,,
        """);

    assertThat(Plan.of(roster, Sample.EMPTY, false).faults())
        .extracting(fault -> fault.column() + fault.row())
        .containsExactly("A5", "B5", "D5", "B7", "B8", "B9", "C10", "E11", "12");
    assertThat(read(roster))
        .contains("Row 7, column B (name): ‘A’ is in row 4 too. Give each user one row.")
        .noneMatch(fault -> fault.contains("23457") || fault.contains("secret"));
  }

  @Test
  void aHeaderWithAColumnMissingOrTwiceIsAFault() {
    assertThat(read(csv("name,groups,Groups\na,b,c")))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("Row 1: The header has no column ‘role’"),
            fault ->
                assertThat(fault).startsWith("Row 1, column C (groups): Column B has the same"));
  }

  @Test
  void aWorkbookGivesNumbersAsItShowsThemAndRefusesWhatItChanged() {
    String header = row(1, "Crews") + row(3, "Name", "Role");
    byte[] good =
        xlsx(
            row(1, "Read me"),
            header
                + row(4, "<c><v>1001.0</v></c>", "field")
                + row(9, "<c s='1'><v>7</v></c>", "<c t='str'><f>B4</f><v>field</v></c>"));
    byte[] bad =
        xlsx(
            header
                + row(5, "<c s='2'><v>46082</v></c>", "<c><f>B4</f></c>")
                + row(6, "<c><v>1.2345678901234501E+17</v></c>", "field"));

    assertThat(Sample.of(good).users())
        .extracting(Roster.Listed::name)
        .containsExactly("1001", "007");
    assertThat(read(Sample.of(bad)))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("Row 5, column A (name)").contains("date"),
            fault -> assertThat(fault).startsWith("Row 5, column B (role)").contains("formula"),
            fault -> assertThat(fault).startsWith("Row 6, column A (name)").contains("rounded"));
  }

  @Test
  void ofSeveralRostersOneMustBeChosen() {
    String header = row(1, "name", "role");
    RosterFile file =
        new RosterFile("crews", xlsx(header + row(2, "a", "field"), header + row(2, "b", "field")));

    assertThatThrownBy(() -> file.read(null, null)).hasMessageContaining("several sheets: S1, S2");
    assertThat(file.read(null, "s2").users()).extracting(Roster.Listed::name).containsExactly("b");
  }

  @Test
  void otherFormatsAndTooMuchAreRefusedByName() {
    Map.of(
            "old Excel", "\u00D0\u00CF\u0011\u00E0\u00A1".getBytes(ISO_8859_1),
            "OpenDocument", Sample.zip(Map.of("content.xml", "")),
            "neither CSV nor xlsx", "<html><table>".getBytes(UTF_8),
            "damaged", Arrays.copyOf(xlsx(""), 300),
            "empty", new byte[0],
            "no header", "a,A,field,ops".getBytes(UTF_8),
            "more than 100 MB", Sample.zip(Map.of("xl/workbook.xml", " ".repeat(100_000_001))),
            "rows", ("name,role\n" + "a\n".repeat(RosterFile.MAX_USERS + 1)).getBytes(UTF_8))
        .forEach(
            (cause, octets) ->
                assertThatThrownBy(() -> Sample.of(octets))
                    .isInstanceOf(Problem.class)
                    .hasMessageContaining(cause));
  }
}
