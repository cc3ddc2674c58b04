package org.mcdata.console.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.mcdata.console.roster.Sample.HEADER;
import static org.mcdata.console.roster.Sample.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.server.OfflineSite;

class PlanTest {
  private static final SiteView SITE =
      site(
          user("control", "Control 1", "dispatcher").with("priority", new Value.Whole(9)),
          user("007", "007", "field"),
          group("rail", "Rail, Süd", "control", "007"),
          group("day", "Shift", "control"),
          group("night", "Shift"));

  @Test
  void aListedUserKeepsTheirOtherSettingsAndOthersAreLeftAlone() {
    SiteView after =
        imported(SITE, HEADER + "Control,,Administrator,night\nmedic,,field,\"rail, süd\"");

    assertThat(after.find(SiteEntry.Kind.USER, "control").orElseThrow().values().get("priority"))
        .contains(new Value.Whole(9));
    assertThat(RosterExport.lines(after, ','))
        .containsExactly(
            HEADER.strip(),
            "'007,'007,field,rail",
            "control,Control 1,administrator,night",
            "medic,medic,field,rail");
  }

  @Test
  void withNoColumnOfGroupsNobodyLeavesOne() {
    assertThat(Keys.listings(imported(SITE, "name,role\ncontrol,field"), SiteEntry.Kind.GROUP))
        .isEqualTo(Keys.listings(SITE, SiteEntry.Kind.GROUP));
  }

  @Test
  void aliasesAreMadeMovedAndExportedAndStayWithoutTheirColumn() {
    String header = "name,role,Functional aliases\n";
    String first =
        header + "control,dispatcher,Incident commander|duty\nmedic,field,incident commander";
    assertThat(Sample.read(csv(first)))
        .startsWith(
            "Add alias incident-commander (Incident commander)",
            "Add alias duty",
            "Add user control: dispatcher; may activate incident-commander, duty; no password");

    SiteView site =
        imported(
            imported(imported(SITE, first), header + "control,dispatcher,duty"),
            "name,role\nmedic,field");

    List<String> export = RosterExport.lines(site, ',');
    assertThat(export)
        .containsExactly(
            "name,display name,role,groups,aliases",
            "'007,'007,field,rail,",
            "control,Control 1,dispatcher,day|rail,duty",
            "medic,medic,field,,incident-commander");
    assertThat(imported(site, String.join("\n", export))).isEqualTo(site);
  }

  @Test
  void aGroupThatHasSlippedIntoTheColumnOfAliasesIsAFault() {
    assertThat(
            Plan.of(csv("name,role,groups,aliases\nmedic,field,day,night"), SITE, false).faults())
        .singleElement()
        .extracting(Fault::describe)
        .asString()
        .contains("‘night’ is the name of a user or a group");
  }

  @Test
  void aNewGroupGetsAFreeNameAndIsFoundAgain() {
    String roster =
        HEADER
            + "a,,field,Große Wache|Control|Смена 1|Смена 2|Team 1-1|Team 11\nb,,field,große-wache";
    SiteView after = imported(SITE, roster);

    assertThat(Keys.listings(after, SiteEntry.Kind.GROUP).get("a"))
        .containsExactly(
            "control-group", "grosse-wache", "group", "group-2", "team-1-1", "team-11");
    assertThat(Keys.listings(after, SiteEntry.Kind.GROUP).get("b")).containsExactly("grosse-wache");
    assertThat(
            Plan.of(csv(roster), after, false)
                .rehearse(change -> fail("there is nothing to ask"))
                .changes())
        .isEmpty();
  }

  @Test
  void whatWouldBeAGuessIsAFaultAndNothingIsApplied() {
    Plan plan =
        Plan.of(csv(HEADER + "7,,field,\nday,,field,\nb,,field,Shift\nc,,field,"), SITE, false);

    assertThat(plan.faults())
        .extracting(Fault::describe)
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("Row 2, column A").contains("'007"),
            fault -> assertThat(fault).startsWith("Row 3, column A").contains("group’s name"),
            fault -> assertThat(fault).startsWith("Row 4, column D").contains("day, night"));
    assertThatThrownBy(() -> plan.carryOut(change -> fail("it was applied"), null))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("3 faults");
  }

  @Test
  void passwordsAreOnDiskFirstAndGoOnlyIfTheSiteSaysNo(@TempDir Path folder) {
    Plan plan = Plan.of(csv(HEADER + "control,,dispatcher,\nmedic,,field,"), SITE, true);
    Path out = folder.resolve("out.csv");

    assertThatThrownBy(
            () ->
                plan.carryOut(
                    change -> {
                      assertThat(out)
                          .hasContent("name,password\nmedic," + change.edits().get(0).password());
                      throw new SiteRefusal(
                          SiteRefusal.Reason.CHANGED_MEANWHILE,
                          "medic",
                          "",
                          "Someone was quicker.");
                    },
                    out))
        .hasMessageStartingWith("Row 3, column A (name): Someone was quicker.");
    assertThat(out).doesNotExist();

    assertThatThrownBy(
            () ->
                plan.carryOut(
                    change -> {
                      throw new Problem("The link dropped.");
                    },
                    out))
        .hasMessageContaining("Keep " + out);
    assertThatThrownBy(() -> plan.carryOut(change -> fail("it was applied"), out))
        .hasMessageContaining("exists");
    assertThat(out).content().contains("medic,");
  }

  @Test
  void aPasswordThatIsInForceIsNoChange() {
    OfflineSite site = OfflineSite.imagined("fire.test");
    Function<String, Outcome> importing =
        password ->
            Plan.of(csv("name,role,password\na,field," + password), site.view(), false)
                .carryOut(site::apply, null);

    assertThat(importing.apply("first-passphrase").changes()).hasSize(1);
    assertThat(importing.apply("first-passphrase").changes()).isEmpty();
    assertThat(importing.apply("other-passphrase").changes())
        .extracting(Change::describe)
        .containsExactly("Change user a: password from the file");
  }

  @Property(seed = "6", tries = 80)
  void anExportHasNoFormulaAndImportsAgainUnchanged(
      @ForAll("sites") SiteView site, @ForAll boolean semicolons) throws IOException {
    char separator = semicolons ? ';' : ',';
    String export = String.join("\n", RosterExport.lines(site, separator));

    assertThat(
            CSVParser.parse(export, CSVFormat.RFC4180.builder().setDelimiter(separator).get())
                .stream()
                .flatMap(record -> record.stream()))
        .noneMatch(cell -> cell.matches("\\s*[=+@-].*"));
    assertThat(imported(site, export)).isEqualTo(site);
    assertThat(String.join("\n", RosterExport.lines(imported(Sample.EMPTY, export), separator)))
        .isEqualTo(export);
  }

  @Provide
  Arbitrary<SiteView> sites() {
    Arbitrary<String> names =
        Combinators.combine(
                Arbitraries.of("a", "B", "0", "1E"),
                Arbitraries.strings().withChars("a07._+-E").ofMaxLength(4))
            .as(String::concat);
    Arbitrary<String> labels =
        Arbitraries.of(
                "=", "+", "-", "@", "'", "\"", ",", ";", "|", "#", "#N/A", " ", "\u00A0", "0",
                "1/2", "é", "e\u0301", "火", "👩‍🚒", "a", "B")
            .list()
            .ofMinSize(1)
            .ofMaxSize(5)
            .map(parts -> String.join("", parts).strip())
            .filter(label -> !Spelling.label(label).isEmpty());
    Arbitrary<SiteEntry> users =
        Combinators.combine(names, labels, Arbitraries.of("field", "dispatcher", "Administrator"))
            .as(PlanTest::user);
    return Combinators.combine(
            users
                .list()
                .ofMinSize(1)
                .ofMaxSize(12)
                .uniqueElements(user -> Spelling.key(user.name())),
            Arbitraries.integers().between(0, 4),
            Arbitraries.randoms())
        .as(
            (all, groups, random) -> {
              List<SiteEntry> entries = new ArrayList<>(all);
              all.stream()
                  .limit(groups)
                  .forEach(
                      source ->
                          entries.set(
                              entries.indexOf(source),
                              group(
                                  source.name(),
                                  source.displayName(),
                                  all.stream()
                                      .skip(groups)
                                      .filter(user -> random.nextBoolean())
                                      .map(SiteEntry::name)
                                      .toArray(String[]::new))));
              return new SiteView("fire.test", entries);
            });
  }

  private static SiteView imported(SiteView site, String roster) {
    Plan plan = Plan.of(csv(roster), site, false);
    assertThat(plan.faults()).isEmpty();
    Map<String, SiteEntry> entries = new LinkedHashMap<>();
    site.entries().forEach(entry -> entries.put(entry.name(), entry));
    plan.carryOut(
        change -> {
          change
              .edits()
              .forEach(
                  edit ->
                      entries.put(
                          edit.name(),
                          new SiteEntry(edit.kind(), edit.name(), edit.values(), "2", false)));
          return List.of();
        },
        null);
    return new SiteView(site.domain(), List.copyOf(entries.values()));
  }

  private static SiteView site(SiteEntry... entries) {
    return new SiteView("fire.test", List.of(entries));
  }

  private static SiteEntry user(String name, String displayName, String role) {
    return entry(SiteEntry.Kind.USER, name, displayName).with("role", new Value.Text(role));
  }

  private static SiteEntry group(String name, String displayName, String... members) {
    return entry(SiteEntry.Kind.GROUP, name, displayName)
        .with("members", Value.Items.ofNames(List.of(members)));
  }

  private static SiteEntry entry(SiteEntry.Kind kind, String name, String displayName) {
    return new SiteEntry(
        kind, name, Value.Fields.NONE.with("displayName", new Value.Text(displayName)), "1", true);
  }
}
