package org.mcdata.engine.server.media;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaCall;
import org.mcdata.engine.net.call.MediaCalls;
import org.mcdata.engine.net.call.TunnelCall;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;

/** The server's calls to and from devices, and the conferences that they belong to. */
public final class Switchboard implements DeviceListener {
  private static final Pattern SESSION = Pattern.compile("(?i);session=([0-9a-f-]{36})");
  private static final Duration SWEEP = Duration.ofSeconds(5);

  private final Core core;
  private final MediaCalls calls;
  private final Map<UUID, Conference> conferences = new LinkedHashMap<>();
  private final Map<Device, List<Leg>> legs = new HashMap<>();
  private final Map<Device, PreEstablished> standing = new HashMap<>();

  public Switchboard(Core core, MsrpEndpoint msrp, EmergencyRules emergency) {
    this.core = core;
    calls =
        new MediaCalls(
            core.scheduler(), msrp, () -> core.site().service().control().sessionInterval());
    core.onSiteChange(before -> conferences().forEach(Conference::dropFormerMembers));
    core.onGroupChange(
        change ->
            conferences().stream()
                .filter(conference -> conference.to().id().equals(change.id()))
                .forEach(Conference::dropFormerMembers));
    emergency.onStateChange(
        change -> conferences().forEach(conference -> conference.stateChanged(change)));
    core.scheduler().every(SWEEP, () -> conferences().forEach(Conference::checkSilence));
  }

  public static boolean isInCall(Request request) {
    SipRequest sip = request.exchange().request();
    return Stream.of("BYE", "INFO", "UPDATE").anyMatch(request::is)
        || (request.is("INVITE") && Addresses.isInDialog(sip));
  }

  /** Only the user whose call it is can act in it. */
  public void onRequest(Request request) {
    calls
        .find(request.exchange().request())
        .filter(
            call ->
                call.peer() instanceof Device device
                    && device.user().id().equals(request.user().id()))
        .ifPresentOrElse(
            call -> call.onRequest(request.exchange()), () -> request.respond(SipResponse.of(481)));
  }

  public List<Conference> conferences() {
    return List.copyOf(conferences.values());
  }

  /** The newest first. */
  public List<Leg> legsOf(Device device) {
    return List.copyOf(legs.getOrDefault(device, List.of()));
  }

  /** Calls, conferences and devices in them. It is 0 when nothing is in progress. */
  public int size() {
    return calls.size() + conferences.size() + legs.size() + standing.size();
  }

  /** On a dialog of its own. */
  public Call dial(
      Device device,
      UUID session,
      Service service,
      MsrpMedia offer,
      Headers headers,
      List<Part> parts) {
    return calls.outgoing(
        device,
        dialogWith(device),
        contact(device, session, service),
        offer,
        asserting(service).plus(headers),
        parts);
  }

  /** The same for an IP link, whose packets the server takes at that port. */
  public TunnelCall dialTunnel(
      Device device, UUID session, int port, Headers headers, List<Part> parts) {
    return calls.outgoingTunnel(
        device,
        dialogWith(device),
        contact(device, session, Service.IP),
        port,
        asserting(Service.IP).plus(headers),
        parts);
  }

  @Override
  public void gone(Device device) {
    // Later, so that no rule runs in the middle of the registrar's own change.
    core.scheduler().execute(() -> calls.lose(device::equals));
  }

  MediaCall answer(Request invite, UUID session, Service service) {
    return calls.incoming(
        invite.exchange(), invite.device(), contact(invite.device(), session, service));
  }

  TunnelCall answerTunnel(Request invite, UUID session) {
    return calls.incomingTunnel(
        invite.exchange(), invite.device(), contact(invite.device(), session, Service.IP));
  }

  /** Throws {@link Refused} if it offers no MSRP that can be used. */
  void checkOffer(Request invite) {
    calls.offerIn(invite.exchange().request());
  }

  /** The MCData session identity, by which a member can come back to a session. */
  static String identity(Device device, UUID session) {
    return device.flow().localUri("mcdata") + ";session=" + session;
  }

  static boolean namesSession(String uri) {
    return SESSION.matcher(uri).find();
  }

  Optional<Conference> named(String uri) {
    Matcher id = SESSION.matcher(uri);
    return id.find()
        ? conferences.values().stream()
            .filter(conference -> conference.id().toString().equalsIgnoreCase(id.group(1)))
            .findFirst()
        : Optional.empty();
  }

  Optional<PreEstablished> standingOf(Device device) {
    return Optional.ofNullable(standing.get(device));
  }

  /** A device has one at most. */
  void add(Device device, PreEstablished session) {
    Optional.ofNullable(standing.put(device, session)).ifPresent(PreEstablished::destroy);
  }

  void remove(Device device, PreEstablished session) {
    standing.remove(device, session);
  }

  void add(Conference conference) {
    conferences.put(conference.id(), conference);
  }

  void remove(Conference conference) {
    conferences.remove(conference.id());
  }

  void add(Leg leg) {
    legs.computeIfAbsent(leg.device(), key -> new ArrayList<>()).add(0, leg);
  }

  void remove(Leg leg) {
    legs.computeIfPresent(
        leg.device(), (key, known) -> known.remove(leg) && known.isEmpty() ? null : known);
  }

  private Dialog dialogWith(Device device) {
    return Dialog.opening(device.contactUri(), core.site().serviceIdentity(), device.user().id());
  }

  private Headers asserting(Service service) {
    return Headers.NONE
        .plus("P-Asserted-Identity", "<" + core.site().serviceIdentity() + ">")
        .plus(service.toClient());
  }

  private static String contact(Device device, UUID session, Service service) {
    return '<'
        + identity(device, session)
        + ">;isfocus"
        + Service.contactParameters(List.of(service));
  }
}
