package org.mcdata.console.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.NOW;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.ScriptedStore.message;
import static org.mcdata.console.session.ScriptedStore.page;
import static org.mcdata.console.session.ScriptedStore.party;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.ScriptedClient;
import org.mcdata.console.session.ScriptedStore;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Accounts;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.model.store.StoredObject.Step;
import org.mcdata.store.console.SavedSearch;

class ArchiveModelsTest extends AtDesk {
  private static final Source OWN = new Source(party(CONTROL), Source.Kind.OWN);

  private final StoredObject dry = message(ENGINE, OPERATIONS, "dry", 30);
  private final StoredObject wet = message(ENGINE, OPERATIONS, "wet", 20);
  private final List<Runnable> paused = new ArrayList<>();
  private final List<String> told = new ArrayList<>();
  private ScriptedStore server;
  private Search search;

  @BeforeEach
  void start() {
    server = desk.client.store;
    desk.until(() -> !server.searches.isEmpty());
    server.searches.clear();
    search =
        new Search(
            desk.session.messageStore(),
            new SimpleObjectProperty<>(OWN),
            InstantSource.fixed(NOW),
            paused::add);
  }

  @Test
  void onlyTheLastWordsAreAskedForAndALateAnswerIsDropped() {
    search.type("d");
    search.type("dr");
    paused.forEach(Runnable::run);
    search.ask(
        search.query().get().with(criteria -> criteria.saying("wet")).inLast(Duration.ofHours(1)));
    assertThat(server.searches)
        .extracting(call -> call.request().criteria().text())
        .containsExactly("dr", "wet");
    assertThat(search.asked().from()).isEqualTo(NOW.minusSeconds(3_600));

    answer(1, page("next", wet));
    answer(0, page("", dry));
    assertThat(shown()).containsExactly(new Found(wet, false));

    search.older();
    assertThat(server.searches.get(2).request().fromCursor()).isEqualTo("next");
    server
        .searches
        .get(2)
        .answer()
        .completeExceptionally(new Problem("The index is being rebuilt."));
    desk.eventually(
        () -> assertThat(search.problem().get()).isEqualTo("The index is being rebuilt."));
    assertThat(shown()).isEmpty();
  }

  @Test
  void anotherConsolesChangesMoveNoRowUnderTheReader() {
    search.reload();
    answer(0, page("", wet, dry));
    StoredObject flagged = dry.filed(Folder.INBOX, Set.of(StoredObject.FLAGGED));
    StoredObject fresh = message(MEDIC, OPERATIONS, "fresh", 1);

    search.check(() -> true);
    answer(1, page("", fresh));
    answer(2, page("", flagged));
    assertThat(shown()).containsExactly(new Found(wet, true), new Found(flagged, false));
    assertThat(search.waiting().get()).isEqualTo(1);

    search.check(() -> false);
    answer(3, page("", fresh, flagged));
    assertThat(shown()).containsExactly(new Found(fresh, false), new Found(flagged, false));
    assertThat(search.waiting().get()).isZero();
  }

  @Test
  void undoPutsEachBackWhereItWasAndSurvivesAFailure() {
    Edits edits = new Edits(desk.session.messageStore(), told::add, () -> {});
    edits.move(List.of(dry, wet.filed("mine", Set.of())), Folder.DELETED, "Deleted");
    server.actions.get(0).answer().complete(List.of("dry", "wet"));
    desk.until(() -> told.contains("Moved 2 messages to Deleted."));

    edits.undo();
    server.actions.get(1).answer().completeExceptionally(new Problem("The link is down."));
    desk.until(() -> told.contains("Not done. The link is down."));
    edits.undo();
    desk.until(
        () -> {
          server.actions.forEach(call -> call.answer().complete(List.of()));
          return told.size() == 3;
        });

    assertThat(server.actions.subList(2, 4))
        .extracting(ScriptedClient.Call::request)
        .containsExactlyInAnyOrder(
            new StoreAction.Move(List.of("dry"), Folder.INBOX),
            new StoreAction.Move(List.of("wet"), "mine"));
    assertThat(edits.canUndo().getValue()).isFalse();
  }

  @Test
  void aSavedSearchOutlastsARestartAndTheArchiveSaysWhyItCannotBeUsed() {
    Query query =
        Query.ANY
            .with(
                any ->
                    any.saying("\"火\" OR =1")
                        .sentBy(Set.of(MEDIC))
                        .marked(Set.of(Urgency.EMERGENCY)))
            .inLast(Duration.ofDays(7));
    CompletableFuture<?> saving = new SavedSearches(desk.session).save("Fires", OWN, query);
    desk.until(saving::isDone);

    desk.restart("right");
    SavedSearches saved = new SavedSearches(desk.session);
    desk.eventually(
        () ->
            assertThat(saved.all())
                .containsExactly(
                    new SavedSearch("Fires", CONTROL, query.criteria(), query.last())));

    Stores stores = new Stores(desk.session);
    stores.load();
    assertThat(stores.obstacle().get()).startsWith("The link is down");
    desk.server.linkChanged(new Link.Up(CONTROL, false));
    desk.until(desk.session.state()::isUp);
    stores.load();
    assertThat(stores.obstacle().get()).startsWith("This server offers no archive");
    desk.signedIn()
        .until(() -> desk.session.state().link().getValue().equals(new Link.Up(CONTROL, true)));
    stores.load();
    desk.client
        .store
        .accounts
        .get(0)
        .answer()
        .complete(new Accounts(null, List.of(), null, List.of(), List.of()));
    desk.eventually(
        () ->
            assertThat(stores.obstacle().get())
                .startsWith("Your profile gives you no message store"));
  }

  @Test
  void aReplayShowsWhatStoodAtEachMomentEvenIfItBeganEarlier() {
    UUID alarm = UUID.randomUUID();
    Incident incident = new Incident(desk.session.messageStore());
    Replay replay = new Replay(incident);
    incident.open(new Incident.Scope(OWN, List.of(dry.to()), false, NOW.minusSeconds(60), null));
    answer(
        0,
        page(
            "",
            step(Step.GROUP_STATE_STARTED, MEDIC, null, 80),
            step(Step.ALARM_RAISED, MEDIC, alarm, 90)));
    answer(1, page("more", dry, step(Step.ALARM_ACKNOWLEDGED, CONTROL, alarm, 25)));
    answer(
        2,
        page(
            "",
            step(Step.ALARM_ENDED, MEDIC, alarm, 15),
            step(Step.ALARM_CLOSED, CONTROL, alarm, 10)));
    Supplier<Situation> then = () -> incident.after(replay.happened().get());

    replay.toggle();
    assertThat(then.get().alarms())
        .singleElement()
        .matches(open -> open.active() && open.owner() == null);
    replay.tick(Duration.ofSeconds(1));
    assertThat(replay.happened().get()).isEqualTo(2);
    assertThat(then.get().alarms())
        .singleElement()
        .matches(open -> open.active() && party(CONTROL).equals(open.owner()));
    replay.tick(Duration.ofMillis(700));
    assertThat(then.get().alarms()).singleElement().matches(open -> !open.active());
    replay.tick(Duration.ofSeconds(1));
    assertThat(replay.playing().get()).isFalse();
    assertThat(then.get().alarms()).isEmpty();
    assertThat(then.get().states())
        .extracting(Situation.State::urgency)
        .containsExactly(Urgency.EMERGENCY);

    incident.check();
    answer(
        3,
        page(
            "",
            step(Step.ALARM_CLOSED, CONTROL, alarm, 10),
            step(Step.GROUP_STATE_ENDED, CONTROL, null, 5)));
    assertThat(incident.entries()).hasSize(5);
    replay.seek(1);
    assertThat(then.get().states()).isEmpty();
  }

  private StoredObject step(Step step, McDataId by, UUID matter, int secondsAgo) {
    return new StoredObject(
        step.name(),
        Folder.INBOX,
        Set.of(),
        NOW.minusSeconds(secondsAgo),
        party(by),
        dry.to(),
        StoredObject.Event.of(step, Urgency.EMERGENCY, party(MEDIC), matter, ""),
        false);
  }

  private void answer(int call, Page page) {
    desk.until(() -> server.searches.size() > call);
    server.searches.get(call).answer().complete(page);
    desk.until(() -> true);
  }

  private List<Found> shown() {
    return search.rows().stream().map(ObjectProperty::get).toList();
  }
}
