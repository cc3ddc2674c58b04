package org.mcdata.engine.server.nms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.server.core.Core;

/** Holds a channel's poll until one of its subscriptions has something to tell. */
final class LongPolls {
  static final Duration WAIT = Duration.ofSeconds(25);

  private final Core core;
  private final SubscriptionsApi subscribed;
  private final Map<UUID, Poll> waiting = new HashMap<>();

  /**
   * What one subscription has to tell.
   *
   * @param since if this is not the last cursor that the client had, it has missed an answer
   */
  record Notification(String subscription, String since, Changes changes) {}

  record NotificationList(List<Notification> notificationList) {}

  private final class Poll {
    private final Visit visit;
    private final UUID channel;
    private Scheduler.Timer patience = Scheduler.Timer.NONE;
    private boolean looking;
    private boolean due;

    Poll(Visit visit, UUID channel) {
      this.visit = visit;
      this.channel = channel;
    }

    void look() {
      due = looking;
      if (!looking) {
        looking = true;
        List<SubscriptionsApi.Subscription> own =
            subscribed.subscriptions().of(visit.owner()).stream()
                .filter(one -> one.channel().equals(channel))
                .toList();
        List<CompletableFuture<Finder.News>> asked =
            own.stream()
                .map(
                    one ->
                        subscribed
                            .finder()
                            .changes(
                                visit,
                                one.cursor(),
                                Selection.oldest(Criteria.ANY, Selection.MAX_PAGE)))
                .toList();
        CompletableFuture.allOf(asked.toArray(CompletableFuture<?>[]::new))
            .whenComplete(
                (all, failure) -> {
                  looking = false;
                  if (failure == null) {
                    tell(own, asked.stream().map(CompletableFuture::join).toList());
                  } else {
                    end(StoreGate.refusalOf(failure)::answer);
                  }
                });
      }
    }

    private void tell(List<SubscriptionsApi.Subscription> own, List<Finder.News> found) {
      List<Notification> news = new ArrayList<>();
      for (int i = 0; i < own.size() && equals(waiting.get(channel)); i++) {
        SubscriptionsApi.Subscription one = own.get(i);
        Changes changes = found.get(i).changes();
        if (found.get(i).any() && subscribed.subscriptions().of(visit.owner()).contains(one)) {
          news.add(new Notification(SubscriptionsApi.urlOf(visit, one), one.cursor(), changes));
          subscribed.subscriptions().put(one.at(changes.cursor(), one.expiresAt()));
        }
      }
      if (!news.isEmpty()) {
        end(Reply.ok(new NotificationList(news)));
      } else if (due) {
        look();
      }
    }

    void endEmpty() {
      end(Reply.ok(new NotificationList(List.of())));
    }

    private void end(Reply reply) {
      if (waiting.remove(channel, this)) {
        patience.cancel();
        reply.give(visit.call().http());
      }
    }
  }

  LongPolls(Core core, SubscriptionsApi subscribed) {
    this.core = core;
    this.subscribed = subscribed;
  }

  /** A second poll of a channel ends the first. */
  CompletableFuture<Reply> poll(Visit visit) {
    Poll poll = new Poll(visit, subscribed.channels().get(visit).id());
    Optional.ofNullable(waiting.get(poll.channel)).ifPresent(Poll::endEmpty);
    waiting.put(poll.channel, poll);
    poll.patience = core.scheduler().after(WAIT, poll::endEmpty);
    poll.look();
    return CompletableFuture.completedFuture(Reply.GIVEN);
  }

  void changed(BitSet accounts) {
    waiting.values().stream()
        .filter(poll -> accounts.get(poll.visit.account()))
        .toList()
        .forEach(Poll::look);
  }
}
