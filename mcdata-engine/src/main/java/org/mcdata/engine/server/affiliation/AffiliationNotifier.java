package org.mcdata.engine.server.affiliation;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.AffiliationDocument;
import org.mcdata.engine.wire.xml.InfoField;

/**
 * SUBSCRIBE to a user's affiliations, and the NOTIFYs that follow (TS 24.282 8.3.2.4, RFC 6665).
 */
public final class AffiliationNotifier implements DeviceListener {
  private static final int MAX_DIALOGS_PER_WATCHED_USER = 4;

  private final Core core;
  private final Affiliations affiliations;
  private final Map<McDataId, Set<Subscription>> byWatched = new HashMap<>();
  private final Map<Device, Map<String, Subscription>> byDevice = new HashMap<>();

  private static final class Subscription {
    private final Device device;
    private final McDataId watched;
    private final Dialog dialog;
    private final String event;
    private long sequence;
    private long expires;
    private Instant renewed = Instant.EPOCH;
    private Scheduler.Timer expiry = Scheduler.Timer.NONE;

    Subscription(Request request, McDataId watched) {
      this.watched = watched;
      device = request.device();
      dialog = Dialog.answering(request.exchange(), device.contactUri());
      event = request.headers().required("Event");
    }
  }

  public AffiliationNotifier(Core core, Affiliations affiliations) {
    this.core = core;
    this.affiliations = affiliations;
  }

  public void subscribe(Request request) {
    long expires = request.headers().seconds("Expires").orElse(SipMessage.FOREVER);
    Subscription subscription =
        Addresses.isInDialog(request.exchange().request()) ? existing(request) : open(request);
    subscription.expiry.cancel();
    subscription.expires = expires;
    subscription.renewed = core.now();
    request.respond(SipResponse.OK.with("Expires", expires).with("Contact", contact(subscription)));
    if (expires == 0) {
      terminate(subscription);
      return;
    }
    if (expires != SipMessage.FOREVER) {
      subscription.expiry =
          core.scheduler().after(Duration.ofSeconds(expires), () -> terminate(subscription));
    }
    tell(subscription, active(subscription), null);
  }

  public void changed(Affiliations.Change change) {
    for (Subscription subscription :
        List.copyOf(byWatched.getOrDefault(change.user().id(), Set.of()))) {
      tell(subscription, active(subscription), change.publicationId());
    }
  }

  /** It may have missed a change, and this is also its cue to look in its message store. */
  @Override
  public void cameBack(Device device) {
    List.copyOf(byDevice.getOrDefault(device, Map.of()).values())
        .forEach(subscription -> tell(subscription, active(subscription), null));
  }

  @Override
  public void gone(Device device) {
    List.copyOf(byDevice.getOrDefault(device, Map.of()).values()).forEach(this::forget);
    byDevice.remove(device);
  }

  private Subscription existing(Request request) {
    Subscription known =
        byDevice
            .getOrDefault(request.device(), Map.of())
            .get(request.headers().required("Call-ID"));
    if (known == null) {
      throw new Refused(SipResponse.of(481));
    }
    return known;
  }

  private Subscription open(Request request) {
    Refused.unless(
        request
            .info()
            .get(InfoField.REQUEST_TYPE)
            .filter(type -> type.startsWith("functional-alias"))
            .isEmpty(),
        Refusal.NOT_PERMITTED);
    McDataId watched = request.info().get(InfoField.REQUEST_URI).orElse(request.user().id());
    Refused.unless(
        watched.equals(request.user().id()) || request.user().may(Permission.SEE_PRESENCE),
        Refusal.NOT_PERMITTED);
    Refused.unless(core.site().user(watched).isPresent(), Refusal.UNKNOWN_USER);
    Subscription subscription = new Subscription(request, watched);
    Set<Subscription> watchers = byWatched.computeIfAbsent(watched, key -> new LinkedHashSet<>());
    List<Subscription> earlier =
        watchers.stream().filter(other -> other.device.equals(request.device())).toList();
    if (earlier.size() >= MAX_DIALOGS_PER_WATCHED_USER) {
      terminate(earlier.get(0));
    }
    Map<String, Subscription> own =
        byDevice.computeIfAbsent(request.device(), key -> new HashMap<>());
    Optional.ofNullable(own.get(subscription.dialog.callId())).ifPresent(this::forget);
    own.put(subscription.dialog.callId(), subscription);
    watchers.add(subscription);
    return subscription;
  }

  private void terminate(Subscription subscription) {
    forget(subscription);
    tell(subscription, "terminated;reason=timeout", null);
  }

  private void forget(Subscription subscription) {
    subscription.expiry.cancel();
    Optional.ofNullable(byWatched.get(subscription.watched))
        .ifPresent(all -> all.remove(subscription));
    Optional.ofNullable(byDevice.get(subscription.device))
        .ifPresent(all -> all.remove(subscription.dialog.callId(), subscription));
  }

  private void tell(Subscription subscription, String state, @Nullable String publicationId) {
    SipRequest notify =
        subscription
            .dialog
            .request("NOTIFY", ++subscription.sequence)
            .with("Event", subscription.event)
            .with("Subscription-State", state)
            .with("Contact", contact(subscription))
            .with(Body.of(document(subscription, publicationId).asGranted()));
    subscription.device.send(
        notify,
        response -> {
          if (response.status() == 481) {
            forget(subscription);
          }
        });
  }

  /** The subscriber's own tuple comes first, and is there even when it is empty. */
  private AffiliationDocument document(Subscription subscription, @Nullable String publicationId) {
    Map<String, Set<McDataId>> tuples = new LinkedHashMap<>();
    if (subscription.watched.equals(subscription.device.user().id())) {
      tuples.put(subscription.device.clientId(), Set.of());
    }
    tuples.putAll(affiliations.clientsOf(subscription.watched).byClient());
    List<AffiliationDocument.Client> clients =
        tuples.entrySet().stream()
            .map(
                tuple ->
                    new AffiliationDocument.Client(tuple.getKey(), List.copyOf(tuple.getValue())))
            .toList();
    return new AffiliationDocument(subscription.watched, clients, publicationId);
  }

  private String active(Subscription subscription) {
    long elapsed =
        subscription.expires == SipMessage.FOREVER
            ? 0
            : Duration.between(subscription.renewed, core.now()).toSeconds();
    return "active;expires=" + Math.max(1, subscription.expires - elapsed);
  }

  private String contact(Subscription subscription) {
    return '<' + subscription.device.flow().localUri(core.site().serviceIdentity().name()) + '>';
  }
}
