package org.mcdata.console.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteEntry.Kind;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;

/** The models on a real server, which the tests share. The test's thread plays the screen's. */
class AdminModelsTest {
  private static final String SITE =
      """
      {"domain": "fire.test",
       "users": [
         {"name": "chief", "role": "administrator", "password": "chief-passphrase"},
         {"name": "engine", "displayName": "Engine 12", "role": "field"},
         {"name": "pump", "displayName": "Engine 2", "role": "field"},
         {"name": "medic", "displayName": "Médic 7", "role": "field"},
         {"name": "boat", "role": "field"}],
       "groups": [
         {"name": "rail", "members": ["engine", "medic"]},
         {"name": "harbour", "members": ["medic"], "transmitters": ["medic"]},
         {"name": "river", "members": []}]}
      """;
  private static LocalServer server;
  private static McDataClient client;

  private final Queue<Runnable> screen = new ConcurrentLinkedQueue<>();
  private Fetched<Catalogue> site;

  @BeforeAll
  static void startServer(@TempDir Path folder) {
    server =
        LocalServer.start(
            folder, ServerAddress.anyLoopbackPorts(), SiteFile.parse(SITE, "the test's site"));
    client =
        McDataClient.connect(
            ClientSettings.of(server.url(), "chief", "chief-passphrase"), new ClientListener() {});
    client.ready().orTimeout(30, TimeUnit.SECONDS).join();
  }

  @AfterAll
  static void stopServer() {
    client.close();
    server.close();
  }

  @BeforeEach
  void readSite() {
    site = new Fetched<>(() -> Catalogue.read(client.administration()), screen::add);
    finish(site.load());
  }

  @Test
  void aSearchIgnoresAccentsAndADraftOutlastsIt() {
    Entries users = open(Kind.USER, "engine");
    slot(users, "priority").type("high");

    users.query().set("MEDIC");
    assertThat(draft(users).name()).isEqualTo("medic");
    users.query().set("engine");
    assertThat(users.rows())
        .extracting(Entries.Row::title, Entries.Row::unsaved)
        .containsExactly(tuple("Engine 2", false), tuple("Engine 12", true));

    users.step(1);
    assertThat(slot(users, "priority").text()).isEqualTo("high");
    assertThat(save(users)).isFalse();
    assertThat(draft(users).firstFault().orElseThrow().remark()).contains("whole number");
    users.discard();
    assertThat(users.unsaved()).isZero();
  }

  @Test
  void aUserIsAddedWithGroupsPermissionsAndAProfileInOneChange() {
    Entries users = open(Kind.USER, "engine");
    users.add();
    assertThat(save(users)).isFalse();
    slot(users, "name").type("RAIL");
    assertThat(slot(users, "name").remark()).contains("already has this name");
    slot(users, "name").type(" control ");
    slot(users, "password").type("control-passphrase");
    slot(users, "groups").setNames(Set.of("river"));
    assertThat(slot(users, "permissions.handleAlarms").effective()).contains(new Value.Flag(false));
    slot(users, "role").choose(new Value.Text("dispatcher"));
    assertThat(slot(users, "permissions.handleAlarms").effective()).contains(new Value.Flag(true));
    slot(users, "maxAffiliations").type("7");
    FurtherProfiles profiles = new FurtherProfiles(draft(users));
    List<Slot> night = profiles.slots(profiles.add());
    assertThat(save(users)).isFalse();
    night.get(0).type("night");
    assertThat(night)
        .filteredOn(slot -> slot.setting().key().equals("maxAffiliations"))
        .singleElement()
        .satisfies(slot -> assertThat(slot.usual()).contains(new Value.Whole(7)));

    assertThat(save(users)).as(draft(users).problem()).isTrue();

    assertThat(stored(Kind.USER, "control").hasPassword()).isTrue();
    assertThat(stored(Kind.USER, "control").values().get("profiles")).isPresent();
    assertThat(stored(Kind.GROUP, "river").values().names("members")).containsExactly("control");
    assertThat(draft(users).isChanged()).isFalse();
    assertThat(users.rows().get(users.place()).name()).isEqualTo("control");
    slot(users, "maxAffiliations").set(null);
    assertThat(save(users)).isTrue();
    assertThat(stored(Kind.USER, "control").values().get("maxAffiliations")).isEmpty();
  }

  @Test
  void aUserIsTakenOutOfAGroupFromTheirOwnForm() {
    Entries users = open(Kind.USER, "medic");
    slot(users, "groups").setNames(Set.of("rail"));
    assertThat(save(users)).as(draft(users).problem()).isTrue();
    assertThat(stored(Kind.GROUP, "harbour").values().names("members")).isEmpty();
  }

  @Test
  void anotherAdministratorsChangeIsMergedAndAClashIsExplained() {
    Entries groups = open(Kind.GROUP, "rail");
    slot(groups, "members").setNames(Set.of("medic", "pump"));
    slot(groups, "hangTimeSeconds").type("2 min");
    elsewhere(
        SiteChange.Edit.put(
            stored(Kind.GROUP, "rail")
                .with("members", Value.Items.ofNames(List.of("engine", "medic", "chief")))
                .with("hangTimeSeconds", new Value.Whole(90))
                .with("priority", new Value.Whole(9))));

    assertThat(save(groups)).isFalse();

    assertThat(draft(groups).problem()).contains("someone else");
    assertThat(slot(groups, "hangTimeSeconds").remark()).contains("1 min 30 s");
    assertThat(save(groups)).isTrue();
    Value.Fields rail = stored(Kind.GROUP, "rail").values();
    assertThat(rail.names("members")).containsExactlyInAnyOrder("chief", "medic", "pump");
    assertThat(rail.get("hangTimeSeconds")).contains(new Value.Whole(120));
    assertThat(rail.get("priority")).contains(new Value.Whole(9));
    assertThat(draft(groups).problem()).isEmpty();
  }

  @Test
  void aDraftOfWhatSomeoneElseRemovedCanAddItAgain() {
    Entries users = open(Kind.USER, "boat");
    slot(users, "displayName").type("Boat 1");
    elsewhere(SiteChange.Edit.remove(stored(Kind.USER, "boat")));
    finish(site.load());

    assertThat(draft(users).problem()).contains("removed");
    assertThat(save(users)).isTrue();
    assertThat(stored(Kind.USER, "boat").displayName()).isEqualTo("Boat 1");
    assertThat(finish(users.remove(draft(users).stored(), "Sold"))).isEmpty();
    finish(site.load());
    assertThat(users.rows()).extracting(Entries.Row::name).doesNotContain("boat");
    assertThat(users.place()).isZero();
  }

  @Test
  void theServersRefusalStandsAtItsField() {
    Entries service = open(Kind.SERVICE, "service");
    slot(service, "publicUrl").type("control room");
    slot(service, "maxDevices").type("3");

    assertThat(save(service)).isFalse();

    assertThat(slot(service, "publicUrl").remark()).contains("not a server address");
    assertThat(slot(service, "publicUrl").text()).isEqualTo("control room");
    slot(service, "publicUrl").type("");
    assertThat(save(service)).isTrue();
    assertThat(stored(Kind.SERVICE, "service").values().get("maxDevices"))
        .contains(new Value.Whole(3));
  }

  @Test
  void theJournalIsFilteredByWhatAndByText() {
    Entries users = open(Kind.USER, "pump");
    slot(users, "priority").type("4");
    finish(users.save(draft(users), "Covers the refinery"));
    Journal journal = new Journal(client.operations(), screen::add);

    journal.text().set("REFINERY");
    finish(journal.page().load());
    assertThat(journal.page().value().get().lines())
        .singleElement()
        .satisfies(line -> assertThat(line.entry().subject()).contains("pump"));
    journal.about(Set.of("signed_in"));
    finish(journal.page().load());
    assertThat(journal.page().value().get().lines()).isEmpty();
  }

  @Test
  void aBackupIsMadeAndSaved(@TempDir Path documents) {
    List<String> told = new ArrayList<>();
    Upkeep upkeep = new Upkeep(client.operations(), screen::add, told::add);
    upkeep.backUp();
    until(() -> told.size() == 1);
    finish(upkeep.health().load());
    Backup made = upkeep.health().value().get().backups().last().orElseThrow();

    upkeep.save(made, documents.resolve("missing/room.zip"));
    until(() -> told.size() == 2);
    assertThat(upkeep.outcome().get()).startsWith("That failed");
    upkeep.save(made, documents.resolve("room.zip"));
    until(() -> told.size() == 3);
    assertThat(documents.resolve("room.zip")).hasSize(made.bytes());
    assertThat(upkeep.progress().get()).isEmpty();
  }

  @Test
  void everyConcernAndPermissionHasItsWords() {
    assertThat(Health.Concern.values())
        .allSatisfy(concern -> assertThat(Words.of("admin.concern", concern)).isNotBlank());
    assertThat(Permission.values())
        .allSatisfy(permission -> assertThat(Words.of("permission", permission)).isNotBlank());
  }

  private Entries open(Kind kind, String name) {
    Entries entries = new Entries(kind, client.administration(), site, screen::add);
    entries.open(name);
    return entries;
  }

  private boolean save(Entries entries) {
    return finish(entries.save(draft(entries), ""));
  }

  private <T> T finish(CompletableFuture<T> work) {
    until(work::isDone);
    return work.join();
  }

  private void until(Callable<Boolean> condition) {
    await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofSeconds(30))
        .until(
            () -> {
              for (Runnable next = screen.poll(); next != null; next = screen.poll()) {
                next.run();
              }
              return condition.call();
            });
  }

  private static Draft draft(Entries entries) {
    return entries.draft().orElseThrow();
  }

  private static Slot slot(Entries entries, String key) {
    return draft(entries).slot(key).orElseThrow();
  }

  private static SiteEntry stored(Kind kind, String name) {
    return client.administration().site().join().find(kind, name).orElseThrow();
  }

  private static void elsewhere(SiteChange.Edit edit) {
    client.administration().apply(SiteChange.of(edit)).join();
  }
}
