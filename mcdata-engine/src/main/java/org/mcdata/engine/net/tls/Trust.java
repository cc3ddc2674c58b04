package org.mcdata.engine.net.tls;

import java.net.http.HttpClient;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.UntrustedCertificate;

/**
 * Which servers' certificates a client accepts. It holds connections and sessions for reuse, so
 * share one among many clients.
 */
public final class Trust {
  /** Checks chain and name against the authorities of Java and of the operating system. */
  public static final Trust SYSTEM =
      new Trust(new Examiner(Authorities::ofSystem, List.of(), doubted -> false), false);

  private final Examiner examiner;
  private final boolean asks;
  private final Supplier<SSLContext> context;
  private final Supplier<CompletableFuture<HttpClient>> http;
  private final Consumer<Throwable> watcher;

  private Trust(Examiner examiner, boolean asks) {
    this.examiner = examiner;
    this.asks = asks;
    context = new Once<>(() -> Handshakes.context(null, examiner));
    http = new Once<>(() -> CompletableFuture.supplyAsync(this::newHttpClient));
    watcher = failure -> {};
  }

  private Trust(Trust original, Consumer<Throwable> watcher) {
    examiner = original.examiner;
    asks = original.asks;
    context = original.context;
    http = original.http;
    this.watcher = watcher;
  }

  /** Accepts this certificate and no other, whatever its names and dates. */
  public static Trust pinned(Fingerprint fingerprint) {
    return new Trust(new Examiner(List::of, List.of(fingerprint), doubted -> false), false);
  }

  /**
   * Checks chain and name against the certificates in the file alone, which is PEM or DER.
   *
   * @throws Problem if it cannot be read, or holds none
   */
  public static Trust authorities(Path file) {
    List<X509Certificate> anchors = Pem.read(file).certificates();
    return new Trust(new Examiner(() -> anchors, List.of(), doubted -> false), false);
  }

  /** Accepts this certificate as well, as for the days around a renewal. */
  public Trust orPinned(Fingerprint fingerprint) {
    return new Trust(examiner.pinning(fingerprint), asks);
  }

  /**
   * Asks about each certificate that would be refused: has a person confirmed it? The answer is
   * wanted at once, on a handshake's thread, and a client asks again each time that it retries.
   */
  public Trust orConfirmed(Predicate<UntrustedCertificate> confirmed) {
    return new Trust(examiner.asking(confirmed), true);
  }

  /** The certificate that a connection failed on, if that was the cause. */
  public static Optional<UntrustedCertificate> refusedIn(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(Examiner.Refusal.class::isInstance)
        .map(cause -> ((Examiner.Refusal) cause).certificate())
        .findFirst();
  }

  /**
   * For the engine: the same trust, which tells of each connection that it refuses. If the program
   * is asked, it knows already, and what still works can be left to work.
   */
  public Trust watchedBy(Consumer<Throwable> listener) {
    return asks ? this : new Trust(this, listener);
  }

  /** For the engine: work on the JDK's client, which is made off the caller's thread. */
  public <T> CompletableFuture<T> overHttp(Function<HttpClient, CompletableFuture<T>> call) {
    return watch(http.get().thenCompose(call));
  }

  <T> CompletableFuture<T> watch(CompletableFuture<T> connection) {
    return connection.whenComplete(
        (result, failure) -> {
          if (failure != null && refusedIn(failure).isPresent()) {
            watcher.accept(failure);
          }
        });
  }

  SSLContext context() {
    return context.get();
  }

  private HttpClient newHttpClient() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .connectTimeout(Handshakes.TIMEOUT)
        .sslContext(context())
        .sslParameters(Handshakes.parameters())
        .build();
  }
}
