package org.mcdata.engine.server.retention;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.nms.Answers;

/**
 * The holds, and their routes. A user deals only with those on their own groups, unless they read
 * the journal.
 */
public final class Holds {
  private static final int MAX_HOLDS = 200;

  private final Core core;
  private final Documents<Hold> store;
  private final Map<UUID, Hold> holds = new LinkedHashMap<>();

  /** Reads the store. */
  public Holds(Core core, Documents.Source source) {
    this.core = core;
    store = source.documents("hold", Hold.class);
    store.all().stream()
        .sorted(Comparator.comparing(hold -> requireNonNull(hold.at())))
        .forEach(hold -> holds.put(hold.id(), hold));
  }

  public void list(ApiCall call) {
    call.require(Permission.PLACE_HOLDS);
    call.respond(seenBy(call.user()));
  }

  /** Placing one again changes it, for instance to give the incident its end. */
  public void place(ApiCall call) {
    call.require(Permission.PLACE_HOLDS);
    User user = call.user();
    Hold given = call.http().body(Hold.class);
    boolean ownGroups = core.site().recordScopeOf(user).containsAll(given.groups());
    if (!user.may(Permission.READ_JOURNAL) && (given.groups().isEmpty() || !ownGroups)) {
      throw new HttpRefusal(
          403,
          "forbidden",
          "only an administrator can hold everything, or a group that they are not in");
    }
    Optional.ofNullable(holds.get(given.id())).ifPresent(earlier -> checkMayLift(user, earlier));
    if (!holds.containsKey(given.id()) && holds.size() >= MAX_HOLDS) {
      throw new HttpRefusal(409, "too_many", "there are " + MAX_HOLDS + " holds already: lift one");
    }
    Hold hold =
        new Hold(
            given.id(),
            given.name(),
            given.groups(),
            given.from(),
            given.until(),
            user.id(),
            core.now());
    holds.put(hold.id(), hold);
    commit(
        user,
        JournalEntry.Action.HOLD_PLACED,
        hold,
        () -> store.put(hold.id().toString(), hold),
        () -> call.http().respond(201, hold));
  }

  public void lift(ApiCall call) {
    call.require(Permission.PLACE_HOLDS);
    Hold hold = holds.get(call.uuid(0));
    if (hold == null) {
      throw new HttpRefusal(404, "not_found", "there is no such hold");
    }
    checkMayLift(call.user(), hold);
    holds.remove(hold.id());
    commit(
        call.user(),
        JournalEntry.Action.HOLD_LIFTED,
        hold,
        () -> store.remove(hold.id().toString()),
        () -> call.respond(seenBy(call.user())));
  }

  public List<Hold> all() {
    return List.copyOf(holds.values());
  }

  private Answers.HoldList seenBy(User user) {
    Set<McDataId> own = core.site().recordScopeOf(user);
    return new Answers.HoldList(
        holds.values().stream()
            .filter(
                hold ->
                    user.may(Permission.READ_JOURNAL)
                        || hold.groups().isEmpty()
                        || !Collections.disjoint(hold.groups(), own))
            .toList());
  }

  private static void checkMayLift(User user, Hold hold) {
    if (!user.id().equals(hold.by()) && !user.may(Permission.READ_JOURNAL)) {
      throw new HttpRefusal(
          403,
          "forbidden",
          "only whoever placed a hold, or an administrator, can change or lift it");
    }
  }

  private void commit(
      User user, JournalEntry.Action action, Hold hold, Runnable change, Runnable then) {
    String scope =
        (hold.groups().isEmpty() ? "everything" : new TreeSet<>(hold.groups()))
            + " from "
            + hold.from()
            + (hold.until() == null ? "" : " until " + hold.until());
    JournalEntry entry =
        new JournalEntry(core.now(), user.id(), action, hold.id() + " on " + scope, hold.name());
    core.commits()
        .write(
            () -> {
              change.run();
              core.journal().append(entry);
            },
            then);
  }
}
