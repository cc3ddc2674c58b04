package org.mcdata.engine.server.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.wire.Samples;

class SiteFileTest {
  private static final String SITE =
      """
      {"domain": "Fire.Example",
       "service": {"maxSignallingPayloadBytes": 900, "timeToLiveSeconds": 60},
       "users": [
         {"name": "control", "role": "dispatcher", "password": "hunter2", "maxGroupBytes": 500},
         {"name": "medic7", "displayName": "Médic 7", "role": "field", "implicitGroups": ["north"],
          "id": "sip:7@radio.example", "permissions": {"seePresence": true}}],
       // Comments and a last comma are allowed.
       "groups": [{"name": "north", "members": ["control", "medic7",], "transmitters": ["control"],
                   "statuses": {"10": "Busy", "9": "Available"}, "lossless": true}],
       "aliases": [{"name": "commander", "users": ["medic7"], "maxActive": 2}]}
      """;

  @Test
  void readsEachKindOfEntryAndFillsInTheRest() {
    Site site = siteOf(SiteFile.parse(SITE, "site.json"));
    User control = site.user("control").orElseThrow();
    User medic = site.user(new McDataId("sip:7@radio.example")).orElseThrow();

    assertThat(site.serviceIdentity()).hasToString("sip:mcdata@fire.example");
    assertThat(site.service().timeToLive()).hasSeconds(60);
    assertThat(control.contact())
        .isEqualTo(
            new Profile.Contact(
                McDataId.of("control", "fire.example"), "control", "control", Role.DISPATCHER));
    assertThat(medic.permissions())
        .contains(Permission.TRANSMIT, Permission.SEE_PRESENCE)
        .doesNotContain(Permission.HANDLE_ALARMS);
    assertThat(site.groupsOf(medic).get(0).statuses())
        .containsExactly(new Status(9, "Available", true), new Status(10, "Busy", false));
    assertThat(site.aliases()).extracting(Alias::maxActive).containsExactly(2);
  }

  @Test
  void aProfileHasTheSmallestLimitThatApplies() {
    Site site = siteOf(SiteFile.parse(SITE, "site.json"));
    Profile.GroupView ofControl =
        Profiles.of(site.user("control").orElseThrow(), site).groups().get(0);
    Profile.GroupView ofMedic =
        Profiles.of(site.user("medic7").orElseThrow(), site).groups().get(0);

    assertThat(List.of(ofControl.maxBytes(), ofControl.mayTransmit(), ofControl.implicit()))
        .isEqualTo(List.of(500, true, false));
    assertThat(List.of(ofMedic.maxBytes(), ofMedic.mayTransmit(), ofMedic.implicit()))
        .isEqualTo(List.of(1 << 20, false, true));
    assertThat(Profiles.of(site.user("medic7").orElseThrow(), site).media().maxSignallingBytes())
        .isEqualTo(900);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "lossless"         | "losless"          | 9  | "losless" is not a known key
          "members"          | "memebrs"          | 8  | "memebrs" is not a known key
          "aliases"          | "alias"            | 10 | "alias" is not a known key
          "seePresence"      | "fly"              | 6  | "fly" is not a known key
          "role": "field",   | ''                 | 5  | "role" is missing
          "dispatcher"       | "boss"             | 4  | field, dispatcher, administrator
          "Fire.Example"     | "http://fire"      | 1  | host name
          900                | "900"              | 2  | without quotes
          900                | 60001              | 2  | 1 to 60000
          500                | -1                 | 4  | from 0 up
          "name": "north"    | "name": "Control"  | 8  | another user, group or alias
          "name": "control"  | "name": "mcdata"   | 4  | is taken
          "name": "control"  | "name": "Con trol" | 4  | "displayName"
          sip:7@radio        | sip:control@fire   | 6  | is taken
          ["medic7"]         | ["medic8"]         | 10 | no user named "medic8"
          ["north"]          | ["south"]          | 5  | no group named "south"
          Médic 7            | Medic\\n7          | 5  | one line
          {"10"              | {"65536"           | 9  | status number
          "maxActive": 2     | "name": "again"    | 10 | twice
          "hunter2"          | ""                 | 4  | 1 to 1000 characters
          "hunter2"          | hunter2            | 4  | double quotes
          "dispatcher",      | "dispatcher"       | 4  | not valid JSON
          2}]}               | 2}]}}              | 10 | not valid JSON
          """)
  void aFaultIsNamedWithItsLine(String right, String wrong, int line, String cause) {
    assertThatThrownBy(() -> siteOf(SiteFile.parse(SITE.replace(right, wrong), "site.json")))
        .isInstanceOf(Problem.class)
        .hasMessageStartingWith("site.json, line " + line + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContainingAny("hunter2", "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatWindowsEditorsSave(String encoding, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("site.json"),
            "\uFEFF" + SITE.replace("\n", "\r\n"),
            Charset.forName(encoding));

    assertThat(siteOf(SiteFile.read(file)).user("medic7").orElseThrow().displayName())
        .isEqualTo("Médic 7");
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, 5", "UTF-16LE, 1"})
  void doesNotGuessAnEncoding(String encoding, int line, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("site.json"), SITE, Charset.forName(encoding));

    assertThatThrownBy(() -> SiteFile.read(file))
        .isInstanceOf(Problem.class)
        .hasMessageContainingAll("line " + line, "as UTF-8");
  }

  @Test
  void saysWhenThereIsNothingToRead(@TempDir Path folder) {
    assertThatThrownBy(() -> SiteFile.read(folder.resolve("none.json")))
        .hasMessageContaining("none.json does not exist");
    assertThatThrownBy(() -> SiteFile.read(folder)).hasMessageContaining("cannot be read");
    assertThatThrownBy(() -> SiteFile.parse(" ", "site.json")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> SiteFile.parse("[".repeat(100_000), "site.json"))
        .isInstanceOf(Problem.class);
  }

  @Test
  void aNewSiteTakesItsPasswordAsText() {
    String password = "\", \"role\": \"field\" %s \\";
    SiteFile file = SiteFile.founding("fire.example", "chief", password);

    assertThat(siteOf(file).user("chief").orElseThrow().role()).isEqualTo(Role.ADMINISTRATOR);
    assertThat(file.entries()).extracting(Entry::password).contains(password);
  }

  @Property(seed = "23282", tries = 3_000)
  void aDamagedFileIsReadOrExplained(@ForAll("damaged") Bytes input) {
    Throwable thrown = catchThrowable(() -> siteOf(SiteFile.parse(input.asUtf8(), "site.json")));

    if (thrown != null) {
      assertThat(thrown)
          .isInstanceOf(Problem.class)
          .hasMessageStartingWith("site.json")
          .hasMessageNotContainingAny("\n", "Source:", "Feature");
    }
  }

  @Provide
  Arbitrary<Bytes> damaged() {
    return Samples.damaged(Bytes.utf8(SITE));
  }

  private static Site siteOf(SiteFile file) {
    return Site.of(file.domain(), file.entries());
  }
}
