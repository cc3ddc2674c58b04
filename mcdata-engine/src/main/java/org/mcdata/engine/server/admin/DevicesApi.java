package org.mcdata.engine.server.admin;

import java.time.Duration;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.admin.DeviceAction;
import org.mcdata.engine.model.admin.KnownDevice;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.KnownDevices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.AdminDocuments;
import org.mcdata.engine.wire.api.Event;

/** The routes under {@code /api/v1/devices}, and word to administrators when the list changes. */
public final class DevicesApi implements DeviceListener {
  private static final Duration GATHERING = Duration.ofMillis(500);

  private final Core core;
  private final KnownDevices known;
  private final EventStream events;
  private boolean due;

  public DevicesApi(Core core, KnownDevices known, EventStream events) {
    this.core = core;
    this.known = known;
    this.events = events;
  }

  public void list(ApiCall call) {
    call.require(Permission.CONFIGURE);
    call.respond(new AdminDocuments.Devices(known.all()));
  }

  public void act(ApiCall call) {
    call.require(Permission.CONFIGURE);
    KnownDevice after =
        known
            .act(call.http().body(DeviceAction.class), call.user())
            .orElseThrow(() -> new HttpRefusal(404, "not_found", "That user has no such device."));
    tellSoon();
    core.onceStored(() -> call.respond(after));
  }

  @Override
  public void reachabilityChanged(User user) {
    tellSoon();
  }

  private void tellSoon() {
    if (!due) {
      due = true;
      core.scheduler()
          .after(
              GATHERING,
              () -> {
                due = false;
                events.tellNow(
                    new Event.DevicesChanged(), reader -> reader.may(Permission.CONFIGURE));
              });
    }
  }
}
