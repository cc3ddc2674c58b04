package org.mcdata.engine.client.access;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.time.Duration;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.wire.api.Pulse;

/**
 * The addresses of one site's servers, and the one in use. A leader that is frozen or cut off
 * closes no connection, so it is its successor that is asked: whichever has the later term leads.
 */
public final class Servers {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final long UNKNOWN = -1;

  private final List<URI> addresses;
  private final Trust trust;
  private final Set<URI> asked = new HashSet<>();
  private volatile URI current;
  private long term = UNKNOWN;

  private record Lead(URI address, long term) {}

  public Servers(List<URI> addresses, Trust trust) {
    this.addresses = addresses;
    this.trust = trust;
    current = addresses.get(0);
  }

  /** From any thread. */
  public URI current() {
    return current;
  }

  /** Before any other use. Moves to the first that says that it leads, and never fails. */
  public CompletableFuture<URI> find() {
    if (!areSeveral()) {
      return CompletableFuture.completedFuture(current);
    }
    CompletableFuture<Lead> found = new CompletableFuture<>();
    Deque<URI> reached = new ConcurrentLinkedDeque<>(List.of(current));
    AtomicInteger unanswered = new AtomicInteger(addresses.size());
    for (URI address : addresses) {
      termAt(address)
          .whenComplete(
              (its, failure) -> {
                if (failure == null && its != UNKNOWN) {
                  found.complete(new Lead(address, its));
                } else if (failure == null || Trust.refusedIn(failure).isPresent()) {
                  // With no leader, one that is there has the most to say, such as its certificate.
                  reached.add(address);
                }
                if (unanswered.decrementAndGet() == 0) {
                  found.complete(new Lead(reached.getLast(), UNKNOWN));
                }
              });
    }
    return found.thenApply(
        lead -> {
          term = lead.term();
          current = lead.address();
          return lead.address();
        });
  }

  boolean areSeveral() {
    return addresses.size() > 1;
  }

  /** On the loop. Tells of a leader that is news, and whether that meant a move. */
  void look(Executor loop, Consumer<Boolean> leaderFound) {
    for (URI address : addresses) {
      if ((term == UNKNOWN || !address.equals(current)) && asked.add(address)) {
        termAt(address)
            .whenCompleteAsync(
                (its, failure) -> {
                  asked.remove(address);
                  if (failure == null && its > term) {
                    boolean moves = !address.equals(current);
                    current = address;
                    term = its;
                    leaderFound.accept(moves);
                  }
                },
                loop);
      }
    }
  }

  /** On the loop, when the link has failed. Any leader is then news. */
  void doubt(boolean tryNext) {
    term = UNKNOWN;
    if (tryNext) {
      current = addresses.get((addresses.indexOf(current) + 1) % addresses.size());
    }
  }

  private CompletableFuture<Long> termAt(URI address) {
    return new WebClient(address, trust)
        .waiting(PATIENCE)
        .get(Pulse.PATH, null)
        .thenApply(
            answer ->
                answer.status() == 200
                    ? requireNonNullElse(answer.as(Pulse.class).term(), 0L)
                    : UNKNOWN);
  }
}
