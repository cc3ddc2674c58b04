package org.mcdata.engine.server.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Role;

class SiteUpdateTest {
  private static final String FIRST =
      """
      {"domain": "fire.example",
       "users": [{"name": "control", "role": "dispatcher", "password": "first"},
                 {"name": "medic7", "role": "field"}]}""";

  /** In clear, so that a test can see which password is in force. */
  private static final SiteUpdate.Secrets CLEAR =
      new SiteUpdate.Secrets() {
        @Override
        public Bytes resealVerifiers(String user, String realm, String password, Bytes old) {
          return sealVerifiers(user, realm, password);
        }

        @Override
        public Bytes fingerprint(String text) {
          return Bytes.utf8(text);
        }

        @Override
        public Bytes sealVerifiers(String user, String realm, String password) {
          return Bytes.utf8(password);
        }
      };

  private final Map<String, SiteStore.StoredEntry> stored = new LinkedHashMap<>();

  @BeforeEach
  void applyTheFirstFile() {
    apply(FIRST);
  }

  @Test
  void noPasswordIsStoredWithItsEntry() {
    assertThat(stored.get("control").json()).doesNotContain("first");
  }

  @Test
  void anEntryThatIsOnlyLaidOutAnewDoesNotUndoAnEdit() {
    SiteStore.StoredEntry row = stored.get("medic7");
    stored.put(
        "medic7",
        new SiteStore.StoredEntry(
            row.kind(),
            row.name(),
            row.json().replace("field", "dispatcher"),
            row.fingerprint(),
            row.verifiers()));

    SiteUpdate update =
        apply(
            FIRST.replace(
                "\"name\": \"medic7\", \"role\": \"field\"",
                "\"role\":\"field\",\n\"name\":\"medic7\""));

    assertThat(update.changed()).isEmpty();
    assertThat(update.site().user("medic7").orElseThrow().role()).isEqualTo(Role.DISPATCHER);
  }

  @Test
  void aFileMayReferToWhatIsStoredAndLeavesTheRestAlone() {
    Site site =
        apply(
                "{\"domain\": \"fire.example\", \"groups\": [{\"name\": \"north\", \"members\": [\"medic7\"]}]}")
            .site();

    assertThat(site.users()).extracting(User::name).containsExactly("control", "medic7");
    assertThat(site.groupsOf(site.user("medic7").orElseThrow()))
        .extracting(Group::name)
        .containsExactly("north");
  }

  @Test
  void aPasswordChangesWithTheFileAndStaysWhenItIsTakenOut() {
    apply(FIRST.replace("first", "second"));
    assertThat(stored.get("control").verifiers()).isEqualTo(Bytes.utf8("second"));

    apply(FIRST.replace(", \"password\": \"first\"", ""));
    assertThat(stored.get("control").verifiers()).isEqualTo(Bytes.utf8("second"));
  }

  @Test
  void aDisabledUserIsUnknown() {
    assertThat(
            apply(FIRST.replace("\"field\"", "\"field\", \"enabled\": false"))
                .site()
                .user("medic7"))
        .isEmpty();
  }

  @Test
  void aFileForAnotherDomainIsRefused() {
    assertThatThrownBy(() -> apply(FIRST.replace("fire", "police")))
        .isInstanceOf(Problem.class)
        .hasMessageContainingAll("line 1", "belongs to fire.example");
  }

  @Test
  void onlyTheFirstStartNeedsAFile() {
    assertThat(SiteUpdate.plan(List.copyOf(stored.values()), null, CLEAR).site().users())
        .hasSize(2);
    assertThatThrownBy(() -> SiteUpdate.plan(List.of(), null, CLEAR)).isInstanceOf(Problem.class);
  }

  private SiteUpdate apply(String json) {
    SiteUpdate update =
        SiteUpdate.plan(List.copyOf(stored.values()), SiteFile.parse(json, "site.json"), CLEAR);
    update.changed().forEach(row -> stored.put(row.name(), row));
    return update;
  }
}
