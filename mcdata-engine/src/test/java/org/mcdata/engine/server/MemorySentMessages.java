package org.mcdata.engine.server;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;

final class MemorySentMessages implements SentMessageStore {
  private record Key(McDataId sender, UUID messageId, Target to) {}

  private final Map<Key, SentMessage> messages = new HashMap<>();
  private final Map<Long, SentMessage> byId = new HashMap<>();
  private final List<StoredReport> reports = new ArrayList<>();
  private final Set<StoredReport> notPassedOn = new LinkedHashSet<>();

  @Override
  public boolean add(SentMessage message) {
    byId.put(message.id(), message);
    return messages.putIfAbsent(
            new Key(message.sender(), message.signalling().messageId(), message.to()), message)
        == null;
  }

  @Override
  public List<SentMessage> find(McDataId sender, UUID messageId) {
    return messages.values().stream()
        .filter(
            message ->
                message.sender().equals(sender)
                    && message.signalling().messageId().equals(messageId))
        .toList();
  }

  @Override
  public Optional<SentMessage> ofParcel(long parcelId) {
    return Optional.ofNullable(byId.getOrDefault(parcelId, byId.get(parcelId - 1)));
  }

  @Override
  public Optional<SentMessage> storedAs(long body) {
    return messages.values().stream().filter(message -> message.storedAs() == body).findFirst();
  }

  @Override
  public void setStoredAs(long messageKey, long body) {
    byId.computeIfPresent(messageKey, (id, message) -> message.storedAs(body));
    messages.replaceAll(
        (key, message) -> message.id() == messageKey ? message.storedAs(body) : message);
  }

  @Override
  public boolean addReport(StoredReport report) {
    boolean repeat =
        reportsOn(report.messageKey()).stream()
            .anyMatch(
                old ->
                    old.author().equals(report.author())
                        && old.disposition() == report.disposition());
    return !repeat && reports.add(report) && notPassedOn.add(report);
  }

  @Override
  public void markPassedOn(StoredReport report) {
    notPassedOn.remove(report);
  }

  @Override
  public List<StoredReport> reportsOn(long messageKey) {
    return reports.stream().filter(report -> report.messageKey() == messageKey).toList();
  }

  @Override
  public List<StoredReport> reportsNotPassedOn() {
    return List.copyOf(notPassedOn);
  }

  @Override
  public boolean purge(Instant acceptedBefore) {
    messages
        .values()
        .removeIf(
            message ->
                message.storedAs() == SentMessage.NOT_STORED
                    && message.acceptedAt().isBefore(acceptedBefore));
    return false;
  }
}
