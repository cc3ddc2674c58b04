package org.mcdata.engine.server.xcap;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.subscription.Subscription;
import org.mcdata.engine.server.subscription.Subscriptions;
import org.mcdata.engine.wire.xml.XcapDiff;

/** Tells subscribers which of their documents have changed, for them to fetch (RFC 5875). */
public final class XcapNotifier {
  private static final int MAX_DOCUMENTS = 1_000;
  private static final int MAX_PER_DEVICE = 8;

  /** Each radio that is told comes to fetch, so a large fleet is told a part at a time. */
  private static final int LOOKED_AT_TOGETHER = 50;

  private static final Duration PAUSE = Duration.ofMillis(50);

  private final Core core;
  private final FileUrls urls;
  private final Subscriptions<Watch> subscriptions;
  private final Set<Subscription<Watch>> due = new LinkedHashSet<>();

  /** Naming no documents means all of the user's. */
  private static final class Watch {
    private final List<String> selectors;
    private Map<String, String> told = Map.of();

    Watch(List<String> selectors) {
      this.selectors = selectors;
    }
  }

  public XcapNotifier(Core core, Devices devices, FileUrls urls) {
    this.core = core;
    this.urls = urls;
    subscriptions =
        new Subscriptions<>(
            core, MAX_PER_DEVICE, subscription -> diff(subscription, true).toPart());
    devices.listen(subscriptions);
    core.onSiteChange(
        before -> {
          boolean idle = due.isEmpty();
          due.addAll(subscriptions.all());
          if (idle) {
            tellSome();
          }
        });
  }

  public void subscribe(Request request) {
    subscriptions.subscribe(
        request,
        opening -> {
          List<String> selectors = XcapDiff.askedIn(opening.body());
          Refused.unless(selectors.size() <= MAX_DOCUMENTS, Refusal.TOO_LARGE);
          return new Watch(selectors);
        });
  }

  private void tellSome() {
    for (Subscription<Watch> subscription : due.stream().limit(LOOKED_AT_TOGETHER).toList()) {
      due.remove(subscription);
      if (subscriptions.has(subscription)) {
        Optional.of(diff(subscription, false))
            .filter(diff -> !diff.documents().isEmpty())
            .ifPresent(diff -> subscription.tell(diff.toPart()));
      }
    }
    if (!due.isEmpty()) {
      core.scheduler().after(PAUSE, this::tellSome);
    }
  }

  /** Since the last, or if whole from nothing. It is taken as told. */
  private XcapDiff diff(Subscription<Watch> subscription, boolean whole) {
    Watch watch = subscription.topic();
    User user = subscription.device().user();
    Map<String, String> before = whole ? Map.of() : watch.told;
    Map<String, String> now = new LinkedHashMap<>();
    for (String selector :
        watch.selectors.isEmpty() ? XcapDocument.allOf(core.site(), user) : watch.selectors) {
      XcapDocument.find(core.site(), user, decoded(selector))
          .ifPresent(document -> now.put(selector, document.tag()));
    }
    watch.told = now;
    return new XcapDiff(
        urls.originFor(subscription.device()) + XcapDiff.ROOT_PATH,
        Stream.concat(now.keySet().stream(), before.keySet().stream())
            .distinct()
            .filter(selector -> !Objects.equals(before.get(selector), now.get(selector)))
            .map(selector -> new XcapDiff.Change(selector, before.get(selector), now.get(selector)))
            .toList());
  }

  /** Some radios give the whole URL, and some escape the identity in it. */
  private static String decoded(String selector) {
    return selector
        .replaceFirst("^.*" + XcapDiff.ROOT_PATH, "")
        .replaceAll("(?i)%3A", ":")
        .replace("%40", "@")
        .replaceAll("(?i)%2B", "+");
  }
}
