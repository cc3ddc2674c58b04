package org.mcdata.engine.server.affiliation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.subscription.Subscription;
import org.mcdata.engine.server.subscription.Subscriptions;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.AffiliationDocument;
import org.mcdata.engine.wire.xml.InfoField;

/** SUBSCRIBE to a user's affiliations, and the NOTIFYs that follow (TS 24.282 8.3.2.4). */
public final class AffiliationNotifier {
  private static final int MAX_PER_DEVICE = 50_000;

  private final Core core;
  private final Affiliations affiliations;
  private final Subscriptions<McDataId> subscriptions;

  public AffiliationNotifier(Core core, Devices devices, Affiliations affiliations) {
    this.core = core;
    this.affiliations = affiliations;
    subscriptions =
        new Subscriptions<>(
            core, MAX_PER_DEVICE, subscription -> document(affiliations, subscription, null));
    devices.listen(subscriptions);
    core.onSiteChange(
        before ->
            subscriptions.all().stream()
                .filter(
                    subscription -> !subscription.device().user().mayWatch(subscription.topic()))
                .forEach(subscriptions::reject));
  }

  public void subscribe(Request request) {
    subscriptions.subscribe(request, opening -> watchedIn(opening, core.site()));
  }

  public void changed(Affiliations.Change change) {
    subscriptions
        .to(change.user().id())
        .forEach(
            subscription ->
                subscription.tell(document(affiliations, subscription, change.publicationId())));
  }

  /** The user whom a SUBSCRIBE is about, if its sender may watch them. */
  public static McDataId watchedIn(Request request, Site site) {
    McDataId watched = request.info().get(InfoField.REQUEST_URI).orElse(request.user().id());
    Refused.unless(request.user().mayWatch(watched), Refusal.NOT_PERMITTED);
    Refused.unless(site.user(watched).isPresent(), Refusal.UNKNOWN_USER);
    return watched;
  }

  /** The subscriber's own tuple comes first, and is there even when it is empty. */
  private static Part document(
      Affiliations affiliations,
      Subscription<McDataId> subscription,
      @Nullable String publicationId) {
    Map<String, Set<McDataId>> tuples = new LinkedHashMap<>();
    if (subscription.topic().equals(subscription.device().user().id())) {
      tuples.put(subscription.device().clientId(), Set.of());
    }
    tuples.putAll(affiliations.clientsOf(subscription.topic()).byClient());
    List<AffiliationDocument.Client> clients =
        tuples.entrySet().stream()
            .map(
                tuple ->
                    new AffiliationDocument.Client(tuple.getKey(), List.copyOf(tuple.getValue())))
            .toList();
    return new AffiliationDocument(subscription.topic(), clients, publicationId).asGranted();
  }
}
