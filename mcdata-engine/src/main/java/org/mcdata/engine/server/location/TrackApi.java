package org.mcdata.engine.server.location;

import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.FieldDocuments;

/** {@code POST /api/v1/tracks}: where users have been. Each look is journalled. */
public final class TrackApi {
  private static final int MAX_AT_ONCE = 8;

  private final Core core;
  private final Tracks tracks;
  private final Whereabouts whereabouts;
  private int running;

  public TrackApi(Core core, Tracks tracks, Whereabouts whereabouts) {
    this.core = core;
    this.tracks = tracks;
    this.whereabouts = whereabouts;
  }

  public void find(ApiCall call) {
    call.require(Permission.SEE_LOCATION);
    FieldDocuments.TrackQuery query = call.http().body(FieldDocuments.TrackQuery.class);
    Instant from = query.from();
    if (from.isBefore(Instant.EPOCH)
        || from.isAfter(core.now().plus(Track.LONGEST_SPAN))
        || !query.until().isAfter(from)
        || query.until().isAfter(from.plus(Track.LONGEST_SPAN))) {
      throw HttpRefusal.badRequest(
          "tracks are given for a span of up to "
              + Track.LONGEST_SPAN.toHours()
              + " hours that has begun");
    } else if (running >= MAX_AT_ONCE) {
      throw new HttpRefusal(429, "slow_down", MAX_AT_ONCE + " queries for tracks are running");
    }
    Set<McDataId> users =
        !query.users().isEmpty()
            ? query.users()
            : core.site().everyone().stream()
                .map(User::id)
                .filter(user -> whereabouts.of(user).isPresent())
                .collect(Collectors.toSet());
    core.journalSoon(
        new JournalEntry(
            core.now(),
            call.user().id(),
            JournalEntry.Action.LOOKED_AT_TRACK,
            query.users().size() == 1 ? users.iterator().next().uri() : users.size() + " users",
            "from " + from + " until " + query.until()));
    running++;
    tracks
        .find(users, from, query.until())
        .whenComplete(
            (found, failure) -> {
              running--;
              if (failure == null) {
                core.onceStored(() -> call.respond(new FieldDocuments.Tracks(found)));
              } else {
                HttpRefusal.after(failure).answer(call.http());
              }
            });
  }
}
