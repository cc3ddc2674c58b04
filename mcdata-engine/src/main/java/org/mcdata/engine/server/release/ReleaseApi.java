package org.mcdata.engine.server.release;

import java.util.UUID;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Transmission;
import org.mcdata.engine.server.transmission.Transmissions;
import org.mcdata.engine.wire.binary.ReleaseStep;

/** {@code /api/v1/communications}: for a dispatcher, who need not take part in what they act on. */
public final class ReleaseApi {
  private final Core core;
  private final Transmissions transmissions;
  private final Releases releases;

  public ReleaseApi(Core core, Transmissions transmissions, Releases releases) {
    this.core = core;
    this.transmissions = transmissions;
    this.releases = releases;
  }

  public void list(ApiCall call) {
    call.respond(transmissions.board().allFor(call.user()));
  }

  public void act(ApiCall call) {
    User user = call.user();
    UUID id = call.uuid(0);
    ReleaseAction action = call.http().body(ReleaseAction.class);
    ReleaseStep step = ReleaseStep.of(action);
    HttpRefusal.unless(transmissions.board().find(user, id).isPresent(), Refusal.NO_TRANSMISSION);
    Transmission transmission =
        transmissions.find(id).orElseThrow(() -> HttpRefusal.of(Refusal.COMMUNICATION_ENDED));
    HttpRefusal.unless(releases.mayTake(transmission, user, step), Refusal.NOT_PERMITTED);
    HttpRefusal.unless(
        action.round() == 0
            || transmission
                .warning()
                .filter(warning -> warning.round() == action.round())
                .isPresent(),
        Refusal.NO_EXTENSION_PENDING);
    HttpRefusal.ifAny(
        releases.take(transmission, user, step, action.askRemaining(), action.reason()));
    Communication after = transmissions.board().find(user, id).orElseThrow();
    if (core.commits().isOutOfOrder()) {
      // It has taken effect, and the journal will catch up.
      call.respond(after);
    } else {
      core.onceStored(() -> call.respond(after));
    }
  }
}
