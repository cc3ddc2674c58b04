package org.mcdata.engine.server.nms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.messagestore.FolderTree;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.api.ApiError;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.NmsPaths;
import org.mcdata.engine.wire.nms.Requests;

class AccountTest extends StoreTest {
  private final At medic = own("medic");
  private final Radio engine = room.radio("engine", "ops", "rail");

  @Test
  void onlyItsOwnerChangesAnAccountAndEachOtherReadersLookIsJournalled() {
    room.radio("ladder", "rail");
    say(engine, toUser("medic"), "private");
    say(engine, toGroup("rail"), "rail only");
    String object = "/objects/" + medic.idOf("private");
    String ofRail = "/objects/" + own("engine").idOf("rail only");

    assertThat(Stream.of("medic", "control", "ladder", "admin"))
        .map(user -> new At(user, "medic").status("GET", object, ""))
        .containsExactly(200, 200, 403, 403);
    assertThat(Stream.of("control", "control2", "admin", "engine"))
        .map(user -> new At(user, RECORD).status("GET", ofRail, ""))
        .containsExactly(200, 404, 200, 403);
    assertThat(new At("control2", RECORD).texts()).isEmpty();
    assertThat(own("ladder").status("GET", object, "")).isEqualTo(404);
    assertThat(room.journal(JournalEntry.Action.LOOKED_AT_STORE))
        .map(line -> line.actor().name() + " " + line.subject())
        .containsExactly(
            "control " + id("medic"),
            "control the record",
            "control2 the record",
            "admin the record",
            "control2 the record");

    List<String> openToAReader =
        room.routes().stream()
            .filter(route -> route.contains("/nms/") || route.contains("/notificationchannel/"))
            .filter(
                route -> {
                  String path =
                      route
                          .split(" ")[1]
                          .replaceAll("\\{(account|user)}", id("medic").uri())
                          .replaceAll("\\{\\w+}", "1");
                  return room.call(
                              new WebCall(route.split(" ")[0], path)
                                  .bearing(room.tokenOf("control"))
                                  .carrying("{}"))
                          .status
                      != 403;
                })
            .toList();
    assertThat(openToAReader)
        .isNotEmpty()
        .allMatch(route -> route.matches("GET /nms.*(?<!subscriptions)|POST .*/(search|receipts)"));
  }

  @Test
  void objectsAreFlaggedCopiedMovedAndDeletedInOneAccountOnly() {
    say(engine, toUser("medic"), "one", "two");
    String one = medic.idOf("one");
    Folder kept = medic.newFolder(Folder.ROOT, "Kept");

    assertThat(medic.status("PUT", "/objects/" + one + "/flags/%5Cflagged", "")).isEqualTo(204);
    List<String> copy = medic.bulk("copyToFolder", kept.id(), one, "nothing");
    assertThat(copy).hasSize(1).doesNotContain(one);
    assertThat(medic.bulk("copyToFolder", kept.id(), one)).isEmpty();
    medic.bulk("moveToFolder", kept.id(), medic.idOf("two"));
    assertThat(medic.status("DELETE", "/objects/" + one, "")).isEqualTo(204);
    room.restart();

    assertThat(medic.texts(Criteria.ANY.in(Folder.INBOX))).isEmpty();
    assertThat(medic.texts(Criteria.ANY.in(kept.id()))).containsExactly("one", "two");
    assertThat(medic.texts(Criteria.ANY.flagged(Set.of(StoredObject.FLAGGED))))
        .containsExactly("one");
    assertThat(medic.status("GET", "/objects/" + one, "")).isEqualTo(404);
    assertThat(own("engine").find(Criteria.ANY.in(Folder.INBOX)))
        .hasSize(2)
        .allMatch(object -> object.flags().isEmpty());
    assertThat(medic.status("PUT", "/objects/" + copy.get(0) + "/flags/%5CKept", ""))
        .isEqualTo(400);
  }

  @Test
  void aFolderIsCopiedAndDeletedWithAllThatIsBelowIt() {
    Folder top = medic.newFolder(Folder.ROOT, "Incidents");
    Folder below = medic.newFolder(top.id(), "Harbour");
    for (int batch = 0; batch < 2; batch++) {
      var many =
          Collections.nCopies(
              150,
              new Requests.NewObject(
                  below.id(), null, null, null, null, "noted", null, null, false));
      medic
          .call("POST", "/objects/operations/bulkCreation", new Requests.Uploads(many))
          .as(Answers.Done.class);
    }
    Requests.Placing copying = new Requests.Placing(top.id(), UUID.randomUUID(), Folder.ROOT, null);

    medic.call("POST", "/folders/operations/copyToFolder", copying);
    Folder copy =
        medic
            .call("POST", "/folders/operations/copyToFolder", copying)
            .as(Answers.OneFolder.class)
            .folder();
    assertThat(medic.status("DELETE", "/folders/" + top.id(), "")).isEqualTo(204);

    assertThat(copy.name()).isEqualTo("Incidents (2)");
    List<Folder> found =
        medic
            .call("POST", "/folders/operations/search", "{\"name\": \"HARB\"}")
            .as(Answers.FolderList.class)
            .folders();
    assertThat(found).singleElement().extracting(Folder::parent).isEqualTo(copy.id());
    assertThat(
            medic
                .call("GET", "/folders/" + found.get(0).id(), "")
                .as(Answers.FolderContent.class)
                .objectList()
                .total())
        .isEqualTo(300);
    assertThat(medic.page(Selection.newest(Criteria.ANY, 1)).total()).isEqualTo(300);
  }

  @Test
  void foldersKeepToTheirLimits() {
    List<String> chain = new ArrayList<>(List.of(Folder.ROOT));
    IntStream.range(0, Folder.MAX_DEPTH)
        .forEach(depth -> chain.add(medic.newFolder(chain.get(depth), "").id()));
    Folder other = medic.newFolder(Folder.ROOT, "Other");

    assertThat(
            List.of(
                placing(
                    "", new Requests.Placing(null, null, chain.get(Folder.MAX_DEPTH), "deeper")),
                placing(
                    "/operations/moveToFolder",
                    new Requests.Placing(chain.get(1), null, other.id(), null)),
                placing(
                    "/operations/moveToFolder",
                    new Requests.Placing(chain.get(1), null, chain.get(1), null)),
                placing(
                    "/operations/moveToFolder",
                    new Requests.Placing(chain.get(1), null, chain.get(3), null)),
                placing(
                    "/operations/moveToFolder",
                    new Requests.Placing(Folder.INBOX, null, other.id(), null)),
                placing("", new Requests.Placing(null, null, "nowhere", "x")),
                placing("", new Requests.Placing(null, null, null, "two\nlines"))))
        .containsExactly(
            "folder_too_deep",
            "folder_too_deep",
            "folder_in_itself",
            "folder_in_itself",
            "fixed_folder",
            "unknown_folder",
            "invalid_request");
  }

  @Test
  void aCopysIdCannotBeUsedAgainToMakeAFolderItsOwnParent() {
    Folder top = medic.newFolder(Folder.ROOT, "Top");
    UUID copy = UUID.randomUUID();
    String below =
        FolderTree.copyOf(medic.newFolder(top.id(), "Below").id(), top.id(), copy.toString());
    medic.call(
        "POST",
        "/folders/operations/copyToFolder",
        new Requests.Placing(top.id(), copy, null, null));
    medic.call(
        "POST", "/folders/operations/moveToFolder", new Requests.Placing(below, null, null, null));
    medic.call("DELETE", "/folders/" + copy, "");

    assertThat(
            placing("/operations/copyToFolder", new Requests.Placing(top.id(), copy, below, null)))
        .isEqualTo("invalid_request");
  }

  @Test
  void anUploadIsStoredOnceInAFolderThatIsMadeForItAndIsNotVouchedFor() {
    ReceivedSds heard =
        new ReceivedSds(id("control"), Radio.text(toGroup("ops"), "off the network"));
    Requests.Upload upload = new Requests.Upload(Requests.NewObject.of(heard, "Off-network"));

    WebCall first = medic.call("POST", "/objects", upload);

    assertThat(medic.call("POST", "/objects", upload).location)
        .isEqualTo(first.location)
        .isNotNull();
    assertThat(medic.find(Criteria.ANY))
        .singleElement()
        .satisfies(
            object -> {
              assertThat(object.received()).contains(heard);
              assertThat(object.uploaded()).isTrue();
              assertThat(object.folder()).isNotEqualTo(Folder.INBOX);
            });
    assertThat(new At("control", RECORD).texts()).isEmpty();
    assertThat(
            Stream.of(
                "{}",
                "{\"object\": {}}",
                "{\"object\": {\"signalling\": \"AQ==\"}}",
                "{\"object\": {\"text\": \"x\", \"flags\": [null]}}"))
        .allMatch(body -> medic.status("POST", "/objects", body) == 400);
  }

  @Test
  void synchronisingGivesEachChangeOnceWithDeletionsAndWhatLeftTheFilter() {
    say(engine, toUser("medic"), "one", "two", "three");
    Criteria inbox = Criteria.ANY.in(Folder.INBOX);
    Changes all = medic.changes("", inbox);
    List<String> ids = all.objects().stream().map(StoredObject::id).toList();

    medic.bulk("bulkDelete", null, ids.get(0));
    medic.bulk("moveToFolder", Folder.DELETED, ids.get(1));
    own("engine").bulk("bulkDelete", null, ids.get(2));
    say(engine, toUser("medic"), "four");
    room.restart();
    Changes since = medic.changes(all.cursor(), inbox);

    assertThat(since.objects()).map(object -> object.content().text()).containsExactly("four");
    assertThat(since.deleted()).containsExactly(ids.get(0), ids.get(1));
    assertThat(since.gap() || since.more()).isFalse();
    assertThat(medic.changes(since.cursor(), inbox))
        .matches(none -> none.objects().isEmpty() && none.deleted().isEmpty());

    room.storage().objects().forgetTombstones(Long.MAX_VALUE);
    assertThat(Stream.of(all.cursor(), since.cursor(), "", "999-999"))
        .map(cursor -> medic.changes(cursor, inbox).gap())
        .containsExactly(true, false, false, true);
  }

  @Test
  void aChannelIsToldOfChangesAlsoAfterARestartAndNoOtherUrlCanBeNamed() {
    String channels = ChannelsApi.PATH.replace("{user}", NmsPaths.segment(id("medic").uri()));
    ChannelsApi.Terms channel =
        Json.read(
                room.post(
                        "medic", channels, "{\"notificationChannel\": {\"channelLifetime\": 600}}")
                    .json(),
                ChannelsApi.Document.class)
            .notificationChannel();
    String poll = URI.create(channel.channelUrl()).getRawPath();

    assertThat(
            Stream.of(
                "http://elsewhere.example/",
                channel.callbackUrl().replace("127.0.0.1", "elsewhere.example"),
                channel.callbackUrl()))
        .map(url -> subscribe("medic", url))
        .containsExactly(400, 400, 201);
    assertThat(subscribe("ladder", channel.callbackUrl())).isEqualTo(400);

    WebCall waiting = room.post("medic", poll, "");
    say(engine, toUser("ladder"), "for another");
    room.pass(Duration.ofSeconds(1));
    assertThat(waiting.status).isZero();
    say(engine, toUser("medic"), "first");
    room.pass(Duration.ofSeconds(1));
    assertThat(waiting.json()).contains("first");

    medic.newFolder(Folder.ROOT, "Harbour");
    room.restart();
    assertThat(room.post("medic", poll, "").json()).contains("Harbour").doesNotContain("first");
    waiting = room.post("medic", poll, "");
    room.pass(LongPolls.WAIT);
    assertThat(waiting.as(LongPolls.NotificationList.class).notificationList()).isEmpty();
    room.pass(Duration.ofSeconds(600));
    assertThat(room.post("medic", poll, "").status).isEqualTo(404);
  }

  private int subscribe(String user, String url) {
    return own(user)
        .status(
            "POST",
            "/subscriptions",
            "{\"nmsSubscription\": {\"callbackReference\": {\"notifyURL\": \"" + url + "\"}}}");
  }

  private String placing(String operation, Requests.Placing request) {
    return Json.read(medic.call("POST", "/folders" + operation, request).json(), ApiError.class)
        .error();
  }
}
