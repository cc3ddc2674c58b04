package org.mcdata.engine.server.nms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.nms.NmsPaths;

/**
 * The notification server's channels. Only long polling is offered here; the event stream is the
 * push.
 */
record ChannelsApi(Leases<Channel> channels) {
  static final String PATH = "/notificationchannel/v1/{user}/channels";

  private static final String LONG_POLLING = "LongPolling";

  /** Its URL is as its user was given it. */
  record Channel(UUID id, McDataId user, Instant expiresAt, String url) implements Leases.Lease {
    /** Only a name, by which a subscription picks this channel. Nothing is ever sent to it. */
    String callback() {
      return url + "/callback";
    }
  }

  /** What a client asks for, and is told. */
  record Terms(
      @Nullable String channelType,
      @Nullable Long channelLifetime,
      @JsonProperty("resourceURL") @Nullable String resourceUrl,
      @JsonProperty("callbackURL") @Nullable String callbackUrl,
      @JsonProperty("channelURL") @Nullable String channelUrl) {}

  record Document(Terms notificationChannel) {
    Document {
      requireNonNull(notificationChannel, "the request needs a notificationChannel");
    }
  }

  record ChannelList(List<Terms> notificationChannels) {}

  CompletableFuture<Reply> create(Visit visit) {
    Terms asked = visit.body(Document.class).notificationChannel();
    if (!requireNonNullElse(asked.channelType(), LONG_POLLING).equalsIgnoreCase(LONG_POLLING)) {
      throw new MalformedException(
          "the only channelType is " + LONG_POLLING + "; for a push, read /api/v1/events");
    }
    UUID id = UUID.randomUUID();
    String url =
        visit.origin() + PATH.replace("{user}", NmsPaths.segment(visit.owner().uri())) + '/' + id;
    return channels
        .put(new Channel(id, visit.owner(), channels.expiry(asked.channelLifetime()), url))
        .thenApply(channel -> Reply.created(url, new Document(termsOf(channel))));
  }

  CompletableFuture<Reply> list(Visit visit) {
    return CompletableFuture.completedFuture(
        Reply.ok(new ChannelList(channels.of(visit.owner()).stream().map(this::termsOf).toList())));
  }

  CompletableFuture<Reply> renew(Visit visit) {
    Channel was = channels.get(visit);
    Instant expiry =
        channels.expiry(visit.body(Document.class).notificationChannel().channelLifetime());
    return channels
        .put(new Channel(was.id(), was.user(), expiry, was.url()))
        .thenApply(channel -> Reply.ok(new Document(termsOf(channel))));
  }

  CompletableFuture<Reply> delete(Visit visit) {
    return channels.remove(channels.get(visit)).thenApply(gone -> Reply.none());
  }

  private Terms termsOf(Channel channel) {
    return new Terms(
        LONG_POLLING,
        channels.secondsLeft(channel),
        channel.url(),
        channel.callback(),
        channel.url() + "/notifications");
  }
}
