package org.mcdata.engine.net.tls;

import io.netty.channel.Channel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Problem;

/** A server's end. Its certificate can be replaced while open connections go on. */
public final class ServerTls implements Tls {
  private record Presented(KeyManager keys, SSLContext context, Fingerprint fingerprint) {}

  private volatile Presented presented;

  public ServerTls(KeyStore.PrivateKeyEntry identity) {
    presented = prepare(identity);
  }

  /** Blocks on key work. */
  public void present(KeyStore.PrivateKeyEntry identity) {
    presented = prepare(identity);
  }

  @Override
  public boolean isOn() {
    return true;
  }

  @Override
  public Optional<Fingerprint> fingerprint() {
    return Optional.of(presented.fingerprint());
  }

  @Override
  public void guard(Channel accepted, ClearAnswer refusal) {
    accepted.pipeline().addFirst(new Doorway(this::engine, refusal));
  }

  /** A radio that waits for its media is known by the fingerprint in its SDP (RFC 4975 14.4). */
  @Override
  public CompletableFuture<Channel> secure(
      Channel dialled, InetSocketAddress peer, Optional<Fingerprint> announced) {
    Examiner examiner = new Examiner(List::of, announced.stream().toList(), doubted -> false);
    return Handshakes.asClient(dialled, peer, () -> Handshakes.context(presented.keys(), examiner));
  }

  private SSLEngine engine() {
    SSLEngine engine = presented.context().createSSLEngine();
    engine.setUseClientMode(false);
    engine.setSSLParameters(Handshakes.parameters());
    return engine;
  }

  private static Presented prepare(KeyStore.PrivateKeyEntry identity) {
    try {
      // The store never leaves memory, so its password guards nothing.
      char[] password = "unused".toCharArray();
      KeyStore store = KeyStore.getInstance("JKS");
      store.load(null, null);
      store.setKeyEntry(
          "server", identity.getPrivateKey(), password, identity.getCertificateChain());
      KeyManagerFactory factory = KeyManagerFactory.getInstance("SunX509");
      factory.init(store, password);
      KeyManager keys = factory.getKeyManagers()[0];
      return new Presented(
          keys, Handshakes.context(keys), Fingerprint.of(identity.getCertificate()));
    } catch (GeneralSecurityException | IOException e) {
      throw new Problem("Java cannot use this certificate and key: " + e.getMessage(), e);
    }
  }
}
