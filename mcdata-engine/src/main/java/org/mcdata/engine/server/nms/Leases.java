package org.mcdata.engine.server.nms;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.wire.MalformedException;

/**
 * A user's channels or subscriptions, each of which ends unless it is renewed (TS 23.282
 * 7.13.3.17.3).
 */
final class Leases<T extends Leases.Lease> {
  private static final int MAX_PER_USER = 20;

  private static final Duration USUAL = Duration.ofHours(1);
  private static final Duration LONGEST = Duration.ofDays(1);
  private static final Duration SWEEP = Duration.ofMinutes(1);

  private final Core core;
  private final String kind;
  private final Documents<T> store;
  private final Map<McDataId, Map<UUID, T>> byUser = new HashMap<>();

  interface Lease {
    UUID id();

    McDataId user();

    Instant expiresAt();
  }

  /** Reads the store. */
  Leases(Core core, String kind, Class<T> type, Documents.Source source) {
    this.core = core;
    this.kind = kind;
    store = source.documents(kind, type);
    store.all().forEach(this::hold);
    core.scheduler()
        .every(
            SWEEP,
            () ->
                byUser.values().stream()
                    .flatMap(own -> own.values().stream())
                    .filter(this::hasEnded)
                    .toList()
                    .forEach(this::remove));
  }

  List<T> of(McDataId user) {
    return byUser.getOrDefault(user, Map.of()).values().stream()
        .filter(lease -> !hasEnded(lease))
        .toList();
  }

  /** The one that the path names. */
  T get(Visit visit) {
    return of(visit.owner()).stream()
        .filter(lease -> lease.id().toString().equals(visit.argument(0)))
        .findFirst()
        .orElseThrow(
            () ->
                new StoreRefusal(
                    StoreRefusal.Reason.NOT_FOUND,
                    "this user has no such " + kind + ", or it has ended"));
  }

  /** As much of what was asked for as is allowed. Nothing, or 0, asks for the usual. */
  Instant expiry(@Nullable Long seconds) {
    if (seconds != null && seconds < 0) {
      throw new MalformedException("a lifetime cannot be negative");
    }
    return core.now()
        .plus(
            seconds == null || seconds == 0
                ? USUAL
                : Duration.ofSeconds(Math.min(seconds, LONGEST.toSeconds())));
  }

  long secondsLeft(T lease) {
    return Duration.between(core.now(), lease.expiresAt()).plusMillis(999).toSeconds();
  }

  CompletableFuture<T> put(T lease) {
    if (of(lease.user()).stream().filter(other -> !other.id().equals(lease.id())).count()
        >= MAX_PER_USER) {
      throw new StoreRefusal(
          StoreRefusal.Reason.TOO_MANY, "a user has at most " + MAX_PER_USER + ' ' + kind + 's');
    }
    hold(lease);
    return commit(() -> store.put(lease.id().toString(), lease), lease);
  }

  CompletableFuture<T> remove(T lease) {
    byUser.computeIfPresent(
        lease.user(), (user, own) -> own.remove(lease.id()) != null && own.isEmpty() ? null : own);
    return commit(() -> store.remove(lease.id().toString()), lease);
  }

  private CompletableFuture<T> commit(Runnable change, T lease) {
    CompletableFuture<T> stored = new CompletableFuture<>();
    core.commits().write(change, () -> stored.complete(lease));
    return stored;
  }

  private void hold(T lease) {
    byUser.computeIfAbsent(lease.user(), user -> new LinkedHashMap<>()).put(lease.id(), lease);
  }

  private boolean hasEnded(T lease) {
    return !lease.expiresAt().isAfter(core.now());
  }
}
