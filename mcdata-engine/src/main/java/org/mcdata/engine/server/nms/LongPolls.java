package org.mcdata.engine.server.nms;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.server.core.Core;

/** Holds a channel's poll until its subscription has something to tell. */
final class LongPolls {
  static final Duration WAIT = Duration.ofSeconds(25);

  private final Core core;
  private final SubscriptionsApi subscribed;
  private final Map<UUID, Poll> waiting = new HashMap<>();

  /**
   * What a subscription has to tell.
   *
   * @param since if this is not the last cursor that the client had, it has missed an answer
   */
  record Notification(String subscription, String since, Changes changes) {}

  record NotificationList(List<Notification> notificationList) {}

  private final class Poll {
    private final Visit visit;
    private final ChannelsApi.Channel channel;
    private Scheduler.Timer patience = Scheduler.Timer.NONE;
    private boolean looking;
    private boolean due;

    Poll(Visit visit) {
      this.visit = visit;
      channel = subscribed.channels().get(visit);
    }

    CompletableFuture<?> look() {
      Optional<SubscriptionsApi.Subscription> subscription = subscribed.of(channel);
      due = looking;
      if (looking || subscription.isEmpty()) {
        return CompletableFuture.completedFuture(true);
      }
      looking = true;
      return subscribed
          .finder()
          .changes(
              visit,
              subscription.get().cursor(),
              Selection.oldest(Criteria.ANY, Selection.MAX_PAGE))
          .thenAccept(news -> tell(subscription.get(), news))
          .exceptionally(
              failure -> {
                end(StoreGate.refusalOf(failure)::answer);
                return null;
              });
    }

    private void tell(SubscriptionsApi.Subscription asked, Finder.News news) {
      looking = false;
      boolean unchanged = subscribed.of(channel).equals(Optional.of(asked));
      if (!equals(waiting.get(channel.id()))) {
        return;
      }
      if (news.any() && unchanged) {
        subscribed.subscriptions().put(asked.at(news.changes().cursor(), asked.expiresAt()));
        end(
            Reply.ok(
                new NotificationList(
                    List.of(
                        new Notification(
                            SubscriptionsApi.urlOf(visit, asked),
                            asked.cursor(),
                            news.changes())))));
      } else if (due || !unchanged) {
        look();
      }
    }

    void endEmpty() {
      end(Reply.ok(new NotificationList(List.of())));
    }

    private void end(Reply reply) {
      if (waiting.remove(channel.id(), this)) {
        patience.cancel();
        reply.give(visit.call().http());
      }
    }
  }

  LongPolls(Core core, SubscriptionsApi subscribed) {
    this.core = core;
    this.subscribed = subscribed;
    core.onSiteChange(
        before ->
            waiting.values().stream()
                .filter(
                    poll ->
                        poll.visit
                            .call()
                            .holder()
                            .get()
                            .filter(user -> user.may(Permission.USE_STORE))
                            .isEmpty())
                .toList()
                .forEach(Poll::endEmpty));
  }

  /**
   * A second poll of a channel ends the first. It counts among its user's calls only until it
   * waits.
   */
  CompletableFuture<Reply> poll(Visit visit) {
    Poll poll = new Poll(visit);
    Optional.ofNullable(waiting.get(poll.channel.id())).ifPresent(Poll::endEmpty);
    waiting.put(poll.channel.id(), poll);
    poll.patience = core.scheduler().after(WAIT, poll::endEmpty);
    return poll.look().thenApply(looked -> Reply.GIVEN);
  }

  void changed(BitSet accounts) {
    waiting.values().stream()
        .filter(poll -> accounts.get(poll.visit.account()))
        .toList()
        .forEach(Poll::look);
  }
}
