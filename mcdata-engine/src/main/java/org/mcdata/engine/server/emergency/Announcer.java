package org.mcdata.engine.server.emergency;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.commit.Writes;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.routing.Device;

/**
 * Posts notices in the commit of the change that they tell, and remembers which device knows what.
 */
final class Announcer implements DeviceListener {
  private final Writes commits;
  private final DeliveryQueue queue;
  private final Devices devices;

  /** The topics that each device has been told since it signed in. */
  private final Map<Device, Set<String>> told = new HashMap<>();

  /**
   * Who has heard of each matter that is going on, and so is owed its end wherever they are by
   * then.
   */
  private final Map<String, Set<McDataId>> everTold = new HashMap<>();

  Announcer(Commits commits, DeliveryQueue queue, Devices devices) {
    this.commits = commits.urgent();
    this.queue = queue;
    this.devices = devices;
  }

  DeliveryQueue.Posting prepare(Notice notice, Collection<McDataId> recipients) {
    if (notice.isOngoing()) {
      markTold(notice.topic(), recipients);
    }
    return queue.prepare(notice.contents(), notice.rank(), recipients);
  }

  void commit(Runnable change, List<DeliveryQueue.Posting> postings, Runnable then) {
    commits.write(
        () -> {
          change.run();
          postings.forEach(DeliveryQueue.Posting::store);
        },
        () -> {
          postings.forEach(DeliveryQueue.Posting::release);
          then.run();
        });
  }

  void post(Notice notice, Collection<McDataId> recipients) {
    commit(() -> {}, List.of(prepare(notice, recipients)), () -> {});
  }

  /** Goes on once every change made so far is on disk. */
  void onceStored(Runnable then) {
    commits.write(() -> {}, then);
  }

  Set<McDataId> takeEverTold(String topic) {
    return requireNonNullElse(everTold.remove(topic), Set.of());
  }

  void markTold(String topic, Collection<McDataId> users) {
    everTold.computeIfAbsent(topic, key -> new HashSet<>()).addAll(users);
    users.stream()
        .flatMap(user -> devices.signedIn(user).stream())
        .forEach(device -> topicsOf(device).add(topic));
  }

  /** The matter has begun anew, so what anyone was told of it no longer counts. */
  void forget(String topic) {
    told.values().forEach(topics -> topics.remove(topic));
  }

  /** Sends those of the notices that some device of the user neither has nor is about to get. */
  void brief(McDataId user, List<Notice> current) {
    List<Device> receiving = devices.signedIn(user).stream().filter(Device::receives).toList();
    receiving.forEach(
        device -> topicsOf(device).retainAll(current.stream().map(Notice::topic).toList()));
    for (Notice notice : current) {
      if (queue.owes(user, notice.topic())) {
        markTold(notice.topic(), List.of(user));
      } else if (receiving.stream()
          .anyMatch(device -> !topicsOf(device).contains(notice.topic()))) {
        post(notice, List.of(user));
      }
    }
  }

  @Override
  public void gone(Device device) {
    told.remove(device);
  }

  private Set<String> topicsOf(Device device) {
    return told.computeIfAbsent(device, key -> new HashSet<>());
  }
}
