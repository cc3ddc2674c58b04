package org.mcdata.engine.server.nms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.MalformedException;

/**
 * Subscriptions to a user's own account. The server never calls out: a callback URL only picks one
 * of their channels.
 */
record SubscriptionsApi(
    Leases<Subscription> subscriptions, Leases<ChannelsApi.Channel> channels, Finder finder) {
  /** Its cursor says how far its channel has been told. */
  record Subscription(
      UUID id, McDataId user, Instant expiresAt, UUID channel, String callback, String cursor)
      implements Leases.Lease {
    Subscription at(String later, Instant until) {
      return new Subscription(id, user, until, channel, callback, later);
    }
  }

  record Callback(@JsonProperty("notifyURL") @Nullable String notifyUrl) {}

  /**
   * What a client asks for, and is told.
   *
   * @param restartToken the cursor from which to notify; from now on if it is absent
   */
  record Terms(
      @Nullable Callback callbackReference,
      @Nullable Long duration,
      @Nullable String restartToken,
      @JsonProperty("resourceURL") @Nullable String resourceUrl) {}

  record Document(Terms nmsSubscription) {
    Document {
      requireNonNull(nmsSubscription, "the request needs an nmsSubscription");
    }
  }

  record SubscriptionList(List<Terms> nmsSubscriptions) {}

  CompletableFuture<Reply> create(Visit visit) {
    Terms asked = visit.body(Document.class).nmsSubscription();
    String callback =
        Optional.ofNullable(asked.callbackReference()).map(Callback::notifyUrl).orElse("");
    ChannelsApi.Channel channel =
        channels.of(visit.owner()).stream()
            .filter(own -> own.callback().equals(callback))
            .findFirst()
            .orElseThrow(
                () ->
                    new MalformedException(
                        "notifyURL must be the callbackURL of one of this user's channels on this server"));
    Instant expiry = subscriptions.expiry(asked.duration());
    return finder
        .latestCursor()
        .thenCompose(
            now -> {
              Subscription wanted =
                  new Subscription(
                      UUID.randomUUID(),
                      visit.owner(),
                      expiry,
                      channel.id(),
                      callback,
                      cursorIn(asked, now));
              of(channel).ifPresent(subscriptions::remove);
              return subscriptions.put(wanted);
            })
        .thenApply(made -> Reply.created(urlOf(visit, made), new Document(termsOf(visit, made))));
  }

  CompletableFuture<Reply> list(Visit visit) {
    return CompletableFuture.completedFuture(
        Reply.ok(
            new SubscriptionList(
                subscriptions.of(visit.owner()).stream()
                    .map(one -> termsOf(visit, one))
                    .toList())));
  }

  /** Renews it, and can set it back to a cursor. Its channel stays. */
  CompletableFuture<Reply> update(Visit visit) {
    Subscription was = subscriptions.get(visit);
    Terms asked = visit.body(Document.class).nmsSubscription();
    if (Optional.ofNullable(asked.callbackReference())
        .map(Callback::notifyUrl)
        .filter(url -> !url.equals(was.callback()))
        .isPresent()) {
      throw new MalformedException("a subscription cannot change its notifyURL: make another");
    }
    return subscriptions
        .put(was.at(cursorIn(asked, was.cursor()), subscriptions.expiry(asked.duration())))
        .thenApply(now -> Reply.ok(new Document(termsOf(visit, now))));
  }

  CompletableFuture<Reply> delete(Visit visit) {
    return subscriptions.remove(subscriptions.get(visit)).thenApply(gone -> Reply.none());
  }

  /** A channel has one, since all would tell of the same account. A new one replaces it. */
  Optional<Subscription> of(ChannelsApi.Channel channel) {
    return subscriptions.of(channel.user()).stream()
        .filter(one -> one.channel().equals(channel.id()))
        .findFirst();
  }

  static String urlOf(Visit visit, Subscription subscription) {
    return visit.url("/subscriptions/" + subscription.id());
  }

  private Terms termsOf(Visit visit, Subscription subscription) {
    return new Terms(
        new Callback(subscription.callback()),
        subscriptions.secondsLeft(subscription),
        subscription.cursor(),
        urlOf(visit, subscription));
  }

  private static String cursorIn(Terms asked, String otherwise) {
    String cursor = requireNonNullElse(asked.restartToken(), otherwise);
    Finder.parse(cursor);
    return cursor;
  }
}
