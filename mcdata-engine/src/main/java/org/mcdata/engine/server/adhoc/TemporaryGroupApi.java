package org.mcdata.engine.server.adhoc;

import java.util.Map;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.wire.Identities;

/** The routes under {@code /api/v1/temporary-groups}. */
public final class TemporaryGroupApi {
  private final Core core;
  private final Gatherings gatherings;
  private final Recruiter recruiter;
  private final Organiser organiser;
  private final Herald herald;

  TemporaryGroupApi(
      Core core, Gatherings gatherings, Recruiter recruiter, Organiser organiser, Herald herald) {
    this.core = core;
    this.gatherings = gatherings;
    this.recruiter = recruiter;
    this.organiser = organiser;
    this.herald = herald;
  }

  public void list(ApiCall call) {
    call.respond(herald.allFor(call.user()));
  }

  public void preview(ApiCall call) {
    Formation formation = call.http().body(Formation.class);
    recruiter.check(call.user(), formation);
    call.respond(
        new TemporaryGroup.Preview(
            recruiter.recruit(call.user().id(), formation),
            formation.isJoining()
                ? Integer.MAX_VALUE
                : core.site().service().adHoc().maxParticipants()));
  }

  public void form(ApiCall call) {
    answer(
        call,
        organiser.form(call.user(), call.http().body(Formation.class), Organiser.Purpose.ORDINARY));
  }

  public void change(ApiCall call) {
    answer(
        call,
        organiser.change(
            call.user(),
            Identities.parse(call.arguments().get(0)),
            call.http().body(FormationChange.class)));
  }

  public void release(ApiCall call) {
    organiser.release(call.user(), Identities.parse(call.arguments().get(0)));
    gatherings.onceStored(() -> list(call));
  }

  /** One who has just left gets an empty object. */
  private void answer(ApiCall call, Gathering gathering) {
    Object view = herald.viewFor(call.user(), gathering).map(Object.class::cast).orElse(Map.of());
    gatherings.onceStored(() -> call.respond(view));
  }
}
