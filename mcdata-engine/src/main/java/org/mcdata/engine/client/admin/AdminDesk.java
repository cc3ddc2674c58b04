package org.mcdata.engine.client.admin;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.admin.DeviceAction;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.KnownDevice;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.AdminDocuments;
import org.mcdata.engine.wire.api.ApiError;
import org.mcdata.engine.wire.api.Event;

/** Makes the calls of {@link Administration}, and passes on the server's word of changes. */
public record AdminDesk(Calls calls, Callbacks callbacks)
    implements Administration, EventReader.Follower {
  /** A roster of many thousands takes a busy server a while, and would be stored all the same. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  @Override
  public CompletableFuture<SiteView> site() {
    return call("GET", "/api/v1/site", null, SiteView.class);
  }

  @Override
  public CompletableFuture<List<Setting>> settings() {
    return call("GET", "/api/v1/site/settings", null, AdminDocuments.Settings.class)
        .thenApply(AdminDocuments.Settings::settings);
  }

  @Override
  public CompletableFuture<List<Difference>> apply(SiteChange change) {
    return call("POST", AdminDocuments.CHANGES_PATH, change, AdminDocuments.Differences.class)
        .thenApply(AdminDocuments.Differences::differences);
  }

  @Override
  public CompletableFuture<List<KnownDevice>> devices() {
    return call("GET", "/api/v1/devices", null, AdminDocuments.Devices.class)
        .thenApply(AdminDocuments.Devices::devices);
  }

  @Override
  public CompletableFuture<KnownDevice> act(DeviceAction action) {
    return call("POST", "/api/v1/devices/actions", action, KnownDevice.class);
  }

  public CompletableFuture<Profile> chooseProfile(String name) {
    return call("POST", "/api/v1/profile", new AdminDocuments.ProfileChoice(name), Profile.class);
  }

  @Override
  public void on(Event event, boolean live) {
    if (event instanceof Event.SiteChanged) {
      callbacks.tell(ClientListener::siteChanged);
    } else if (event instanceof Event.DevicesChanged) {
      callbacks.tell(ClientListener::devicesChanged);
    }
  }

  /** The answer is read on the listener's thread, since a site can be large. */
  private <T> CompletableFuture<T> call(
      String method, String path, @Nullable Object document, Class<T> type) {
    return calls
        .whileUp(
            session ->
                session.hasControlRoom()
                    ? session.call(
                        (web, token) -> web.waiting(PATIENCE).send(method, path, token, document))
                    : CompletableFuture.failedFuture(
                        LinkFailure.fault(
                            "This server is another vendor's, and cannot be configured from here.")))
        .thenApplyAsync(
            answer -> {
              if (answer.status() != 200) {
                throw problemIn(answer);
              }
              return answer.as(type);
            },
            callbacks);
  }

  private static Problem problemIn(WebClient.Answer answer) {
    ApiError error = Outcomes.errorIn(answer.body(), answer.status());
    for (SiteRefusal.Reason reason : SiteRefusal.Reason.values()) {
      if (reason.name().equalsIgnoreCase(error.error())) {
        AdminDocuments.Fault fault = answer.as(AdminDocuments.Fault.class);
        return new SiteRefusal(
            reason,
            requireNonNullElse(fault.entry(), ""),
            requireNonNullElse(fault.key(), ""),
            reason == SiteRefusal.Reason.FORBIDDEN
                ? "This user may not configure the site: sign in as an administrator."
                : error.description());
      }
    }
    return LinkFailure.fault("The server did not take that: " + error.description() + '.');
  }
}
