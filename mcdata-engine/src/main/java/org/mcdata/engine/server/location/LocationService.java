package org.mcdata.engine.server.location;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.emergency.AlertService;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.FieldConfig;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

/**
 * Tells radios when to report, takes their reports, and passes on requests for one (TS 24.282
 * clause 17).
 */
public final class LocationService implements DeviceListener {
  private static final Duration ANSWER_WAIT = Duration.ofSeconds(60);
  private static final int MAX_ASKED = 1_000;
  private static final int MAX_ID = 128;

  private final Core core;
  private final Devices devices;
  private final Whereabouts whereabouts;

  /** For each user, the devices that wait for their position, with the ID that each asked under. */
  private final Map<McDataId, Map<Device, Asking>> waiting = new HashMap<>();

  private record Asking(String id, Instant until) {}

  public LocationService(Core core, Devices devices, Whereabouts whereabouts) {
    this.core = core;
    this.devices = devices;
    this.whereabouts = whereabouts;
    core.onSiteChange(
        before ->
            devices.signedIn().stream()
                .filter(
                    device ->
                        !before
                            .user(device.user().id())
                            .map(was -> configurationOf(was, before))
                            .equals(Optional.of(configurationOf(device.user(), core.site()))))
                .forEach(this::configure));
  }

  public static boolean isOwn(Request request) {
    return request.is("MESSAGE")
        && LocationDocument.isAllOf(request.body())
        && !AlertService.claims(request);
  }

  public void handle(Request request) {
    LocationDocument document = LocationDocument.decode(request.part(MediaTypes.LOCATION));
    if (document instanceof LocationDocument.Request asking) {
      ask(request, asking.id());
    } else {
      Refused.unless(document instanceof LocationDocument.Report, Refusal.NOT_PERMITTED);
      take(request.user().id(), (LocationDocument.Report) document);
      request.respond(SipResponse.OK);
    }
  }

  /**
   * A location body beside an alert or a message is its sender's own too. A location payload may be
   * any place.
   */
  public void overhear(Request request) {
    if (!request.body().all(MediaTypes.LOCATION).isEmpty() && !isOwn(request)) {
      LocationReport.reportIn(request.body())
          .ifPresent(report -> take(request.user().id(), report));
    }
  }

  @Override
  public void signedIn(Device device) {
    if (!configurationOf(device.user(), core.site()).equals(LocationDocument.Configuration.NEVER)) {
      // After the answer to its sign-in, which waits for a commit.
      core.onceStored(() -> core.scheduler().execute(() -> configure(device)));
    }
  }

  @Override
  public void cameBack(Device device) {
    signedIn(device);
  }

  @Override
  public void gone(Device device) {
    waiting.values().removeIf(askers -> askers.remove(device) != null && askers.isEmpty());
  }

  private static LocationDocument.Configuration configurationOf(User user, Site site) {
    FieldConfig field = site.service().field();
    User.Reporting own = user.reporting();
    return field.reports() && own.on()
        ? new LocationDocument.Configuration(
            own.period().orElse(field.period()),
            own.metres().orElse(field.metres()),
            field.emergencyPeriod())
        : LocationDocument.Configuration.NEVER;
  }

  private void configure(Device device) {
    if (device.receives() && !device.clientId().isEmpty()) {
      send(device, McDataInfo.EMPTY, configurationOf(device.user(), core.site()));
    }
  }

  private void ask(Request request, String id) {
    Refused.unless(request.user().may(Permission.SEE_LOCATION), Refusal.NOT_PERMITTED);
    List<McDataId> users =
        ResourceList.in(request.body()).stream()
            .flatMap(list -> list.entries().stream())
            .distinct()
            .toList();
    Refused.unless(users.size() <= MAX_ASKED && id.length() <= MAX_ID, Refusal.TOO_LARGE);
    Refused.unless(!users.isEmpty(), Refusal.NO_CALLED_PARTY);
    Refused.unless(
        users.stream().allMatch(user -> core.site().user(user).isPresent()), Refusal.UNKNOWN_USER);
    List<McDataId> reached = users.stream().filter(devices::isReachable).toList();
    Refused.unless(!reached.isEmpty(), Refusal.UNREACHABLE);
    request.respond(SipResponse.OK);
    for (McDataId user : reached) {
      core.journalSoon(
          new JournalEntry(
              core.now(),
              request.user().id(),
              JournalEntry.Action.ASKED_FOR_POSITION,
              user.uri(),
              ""));
      waiting
          .computeIfAbsent(user, key -> new HashMap<>())
          .put(request.device(), new Asking(id, core.now().plus(ANSWER_WAIT)));
      devices.signedIn(user).stream()
          .filter(Device::receives)
          .forEach(
              device ->
                  send(
                      device,
                      McDataInfo.EMPTY.with(InfoField.CALLING_USER, request.user().id()),
                      new LocationDocument.Request(id)));
    }
  }

  /** Any report will do as the answer, since not every radio repeats the ID. */
  private void take(McDataId user, LocationDocument.Report report) {
    report
        .fix(core.now())
        .ifPresent(
            fix -> {
              whereabouts.take(user, fix);
              requireNonNullElse(waiting.remove(user), Map.<Device, Asking>of())
                  .forEach(
                      (device, asking) -> {
                        if (asking.until().isAfter(core.now())
                            && device.user().may(Permission.SEE_LOCATION)) {
                          send(
                              device,
                              McDataInfo.EMPTY.with(InfoField.REPORTING_USER, user),
                              new LocationDocument.Report(
                                  fix.position(), fix.at(), report.emergency(), asking.id()));
                        }
                      });
            });
  }

  /** Not by the queue: it would be worth nothing late. */
  private void send(Device device, McDataInfo info, LocationDocument document) {
    new Contents(Service.BASE, info, List.of(document.toPart())).sendTo(core, device);
  }
}
