package org.mcdata.console.bench.faults;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.NmsPaths;
import org.mcdata.engine.wire.nms.Requests;

/**
 * Something of which the server keeps only so many.
 *
 * @param room how many more it should take
 * @param adding adds the one with that number
 */
record Stock(String name, int room, int refusal, IntFunction<Caller.Reply> adding) {
  /** Of each user's files together. */
  static final int QUOTA = 1_000_000;

  private static final int TOO_MANY = 409;
  private static final int NO_ROOM = 507;
  private static final int FIXED_FOLDERS = 3;
  private static final Position SOMEWHERE = new Position(52, 4);

  /** Of a user's message store, in an order in which each leaves room for the next. */
  static List<Stock> ofAccount(Caller owner, String user) {
    McDataId id = BenchSite.toUser(user).id();
    String account = NmsPaths.account(id);
    String object =
        owner
            .post(
                account + "/objects",
                new Requests.Upload(
                    new Requests.NewObject(
                        null,
                        null,
                        null,
                        BenchSite.toUser(BenchSite.DESK).id(),
                        null,
                        "Kept",
                        null,
                        null,
                        false)))
            .answer()
            .as(Answers.OneObject.class)
            .object()
            .id();
    IntFunction<String> nested = depth -> depth < 0 ? Folder.ROOT : new UUID(1, depth).toString();
    return List.of(
        new Stock(
            "Folders within folders",
            Folder.MAX_DEPTH,
            TOO_MANY,
            number ->
                owner.post(
                    account + "/folders",
                    new Requests.Placing(
                        null, new UUID(1, number), nested.apply(number - 1), "Deep"))),
        new Stock(
            "Folders",
            Folder.MAX_PER_ACCOUNT - Folder.MAX_DEPTH - FIXED_FOLDERS,
            TOO_MANY,
            number ->
                owner.post(
                    account + "/folders",
                    new Requests.Placing(
                        null,
                        new UUID(2, number),
                        Folder.ROOT,
                        longName(number, Folder.MAX_NAME)))),
        new Stock(
            "Flags on an object",
            StoredObject.MAX_FLAGS,
            TOO_MANY,
            number -> owner.call("PUT", NmsPaths.object(id, object) + "/flags/f" + number, null)),
        new Stock(
            "Copies of a message",
            19,
            TOO_MANY,
            number ->
                owner.post(
                    account + "/objects/operations/copyToFolder",
                    new Requests.Bulk(
                        List.of(object), new UUID(2, number).toString(), null, null))),
        new Stock(
            "Notification channels",
            20,
            TOO_MANY,
            number ->
                owner.post(
                    "/notificationchannel/v1/" + NmsPaths.segment(id.uri()) + "/channels",
                    Map.of("notificationChannel", Map.of()))));
  }

  /** Each is as large as it may be. */
  static List<Stock> ofControlRoom(Caller dispatcher) {
    Area outline =
        new Area.Polygon(
            IntStream.range(0, Area.Polygon.MAX_CORNERS)
                .mapToObj(
                    corner -> SOMEWHERE.moved(1_000, 360.0 * corner / Area.Polygon.MAX_CORNERS))
                .toList());
    McDataId group = BenchSite.toGroup(BenchSite.ALERTS).id();
    Alarm alarm =
        dispatcher
            .post(
                "/api/v1/alarms",
                new Declaration(BenchSite.toUser(BenchSite.DESK).id(), group, "Measured", null))
            .answer()
            .as(Alarm.class);
    String actions = "/api/v1/alarms/" + alarm.id() + "/actions";
    int steps =
        dispatcher
            .post(actions, AlarmAction.acknowledge())
            .answer()
            .as(Alarm.class)
            .timeline()
            .size();
    return List.of(
        new Stock(
            "Zones",
            500,
            TOO_MANY,
            number ->
                dispatcher.post(
                    "/api/v1/zones",
                    new Zone(UUID.randomUUID(), longName(number, Zone.MAX_NAME), outline, true))),
        new Stock(
            "Holds",
            200,
            TOO_MANY,
            number ->
                dispatcher.post(
                    "/api/v1/holds",
                    Hold.of(longName(number, Hold.MAX_NAME), Set.of(group), Instant.EPOCH, null))),
        new Stock(
            "Steps of an alarm",
            1_000 - steps,
            413,
            number ->
                dispatcher.post(
                    actions, AlarmAction.note(longName(number, AlarmAction.MAX_TEXT)))));
  }

  /** A user's idle group makes way for their next, so it is the one with none who is refused. */
  static List<Stock> ofGroups(List<Caller> dispatchers) {
    Formation pair = Formation.ofUsers(Set.of(BenchSite.toUser(BenchSite.CONTROL).id()));
    return List.of(
        new Stock(
            "Temporary groups",
            2_000,
            TOO_MANY,
            number ->
                dispatchers
                    .get(number / 100)
                    .post(
                        FieldDocuments.GROUPS_PATH,
                        pair.named(longName(number, Formation.MAX_NAME)))));
  }

  /** A call's JSON is taken as a file like any other, with its two quotation marks. */
  static List<Stock> ofFiles(Caller large, Caller many) {
    return List.of(
        new Stock(
            "Files within a quota",
            20,
            NO_ROOM,
            number -> large.post("/files", "x".repeat(QUOTA / 20 - 2))),
        new Stock("Files of one user", 50_000, NO_ROOM, number -> many.post("/files", number)));
  }

  private static String longName(int number, int length) {
    return Integer.toString(number).concat(" ").concat("x".repeat(length)).substring(0, length);
  }
}
