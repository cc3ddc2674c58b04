package org.mcdata.engine.server.alias;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.affiliation.AffiliationNotifier;
import org.mcdata.engine.server.affiliation.AffiliationPublisher;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.Alias;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.subscription.Subscription;
import org.mcdata.engine.server.subscription.Subscriptions;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.AliasDocument;
import org.mcdata.engine.wire.xml.InfoField;

/**
 * PUBLISH of the aliases that a user wants, and SUBSCRIBE to those that one has (TS 24.282 22.2).
 */
public final class AliasService {
  private static final int MAX_PER_DEVICE = 50_000;
  private static final int MAX_PUBLICATION_ID = 128;

  private final Core core;
  private final AliasBook book;
  private final Subscriptions<McDataId> subscriptions;
  private @Nullable McDataId publishing;

  public AliasService(Core core, Devices devices, AliasBook book) {
    this.core = core;
    this.book = book;
    subscriptions =
        new Subscriptions<>(
            core, MAX_PER_DEVICE, subscription -> document(subscription, List.of(), null));
    devices.listen(subscriptions);
    book.listen(
        user -> {
          if (!user.equals(publishing)) {
            core.onceStored(() -> tell(user, List.of(), null));
          }
        });
    core.onSiteChange(
        before ->
            subscriptions.all().stream()
                .filter(
                    subscription -> !subscription.device().user().mayWatch(subscription.topic()))
                .forEach(subscriptions::reject));
  }

  public static boolean isPublication(Request request) {
    return request.is("PUBLISH", AffiliationPublisher.EVENT)
        && (AliasDocument.isIn(request.body()) || isAboutAliases(request));
  }

  /** A refresh need not say what it is about. */
  public boolean isSubscription(Request request) {
    return request.is("SUBSCRIBE", AffiliationPublisher.EVENT)
        && (isAboutAliases(request) || subscriptions.knows(request));
  }

  public void subscribe(Request request) {
    subscriptions.subscribe(
        request, opening -> AffiliationNotifier.watchedIn(opening, core.site()));
  }

  /** As for affiliation, the 200 only acknowledges it, and a NOTIFY gives the outcome. */
  public void publish(Request request) {
    User user = request.user();
    long expires = AffiliationPublisher.expiresOf(request);
    AliasDocument wanted =
        request
            .body()
            .single(MediaTypes.PIDF)
            .map(AliasDocument::wanted)
            .orElse(
                new AliasDocument(
                    user.id(),
                    "",
                    expires == 0 ? List.of() : book.heldBy(user.id()),
                    List.of(),
                    false,
                    null));
    Refused.unless(
        wanted.user().equals(user.id())
            && request.info().get(InfoField.REQUEST_URI).orElse(user.id()).equals(user.id()),
        Refusal.NOT_PERMITTED);
    Refused.unless(
        requireNonNullElse(wanted.publicationId(), "").length() <= MAX_PUBLICATION_ID,
        Refusal.TOO_LARGE);
    List<McDataId> aliases = expires == 0 ? List.of() : wanted.aliases();
    publishing = user.id();
    book.heldBy(user.id()).stream()
        .filter(held -> !aliases.contains(held))
        .forEach(held -> book.deactivate(user, held));
    List<McDataId> contested = new ArrayList<>();
    for (Alias alias : aliases.stream().flatMap(id -> core.site().alias(id).stream()).toList()) {
      if (!book.activate(user, request.device().clientId(), alias, wanted.takeOver())
          && alias.mayTakeOver(user)) {
        contested.add(alias.id());
      }
    }
    publishing = null;
    core.onceStored(
        () -> {
          request.respond(
              SipResponse.OK.with("SIP-ETag", Dialog.newToken()).with("Expires", expires));
          tell(user.id(), contested, wanted.publicationId());
        });
  }

  private static boolean isAboutAliases(Request request) {
    return request
        .info()
        .get(InfoField.REQUEST_TYPE)
        .filter(type -> type.startsWith("functional-alias"))
        .isPresent();
  }

  private void tell(McDataId user, List<McDataId> contested, @Nullable String publicationId) {
    subscriptions
        .to(user)
        .forEach(
            subscription -> subscription.tell(document(subscription, contested, publicationId)));
  }

  private Part document(
      Subscription<McDataId> subscription,
      List<McDataId> contested,
      @Nullable String publicationId) {
    return new AliasDocument(
            subscription.topic(),
            subscription.device().clientId(),
            book.heldBy(subscription.topic()),
            contested,
            false,
            publicationId)
        .asGranted();
  }
}
