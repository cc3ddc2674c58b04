package org.mcdata.console.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.store.console.StoredMessage;

/**
 * The two ways out of the console: by the server, and while the user has chosen it, off-network.
 */
final class Routes {
  /** An offer can arrive before the connector has returned. */
  private final CompletableFuture<McDataClient> server = new CompletableFuture<>();

  private final Executor screen;
  private volatile @Nullable OffNetworkClient offNetwork;

  Routes(Executor screen) {
    this.screen = screen;
  }

  McDataClient server() {
    return server.join();
  }

  /** Makes a request of the server, whose answer or failure comes on the screen's thread. */
  <T> CompletableFuture<T> ask(Function<McDataClient, CompletableFuture<T>> request) {
    return request.apply(server()).whenCompleteAsync((answer, failure) -> {}, screen);
  }

  Optional<OffNetworkClient> offNetwork() {
    return Optional.ofNullable(offNetwork);
  }

  /**
   * The way that a file came or went by. Empty if that was off-network, and the user has returned.
   */
  Optional<FileTransfers> filesFor(StoredMessage message) {
    return message.offNetwork() && message.offered().offer().url().isEmpty()
        ? offNetwork().map(OffNetworkClient::files)
        : Optional.of(server().files());
  }

  void connected(McDataClient client) {
    server.complete(client);
  }

  void use(OffNetworkClient client) {
    offNetwork = client;
  }

  /** Blocks briefly. */
  void closeOffNetwork() {
    Optional<OffNetworkClient> open = offNetwork();
    offNetwork = null;
    open.ifPresent(OffNetworkClient::close);
  }
}
