package org.mcdata.engine.net.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.net.Dialling;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.server.certificate.TestCertificate;

class ServerTlsTest {
  private final TestCertificate certificate = TestCertificate.issue("room");
  private final ServerTls server = presenting(certificate);

  @Test
  void aHandshakeThatStallsIsCutOff() {
    EmbeddedChannel channel = new EmbeddedChannel();
    channel.freezeTime();
    server.guard(channel, (head, reason) -> reason);
    channel.writeInbound(Unpooled.wrappedBuffer(new byte[] {0x16, 3}));

    channel.advanceTimeBy(Handshakes.TIMEOUT.toMillis() - 1, TimeUnit.MILLISECONDS);
    channel.runPendingTasks();
    assertThat(channel.isOpen()).isTrue();
    channel.advanceTimeBy(5, TimeUnit.SECONDS);
    channel.runPendingTasks();
    assertThat(channel.isOpen()).isFalse();
    channel.finishAndReleaseAll();
  }

  @Test
  void aRadioThatWaitsForItsMediaMustHaveTheCertificateOfItsSdp() {
    TestCertificate radios = TestCertificate.issue("radio");
    Loop loop = Loop.named("media");
    try {
      InetAddress host = InetAddress.getLoopbackAddress();
      int port =
          MsrpEndpoint.on(loop, presenting(radios)).listen(loop, new InetSocketAddress(host, 0));
      InetSocketAddress radio = new InetSocketAddress(host, port);
      Function<Optional<Fingerprint>, CompletableFuture<?>> dial =
          announced ->
              Dialling.connect(loop, radio, 10_000)
                  .thenCompose(channel -> server.secure(channel, radio, announced));

      assertThat(dial.apply(Optional.of(radios.fingerprint())).join()).isNotNull();
      assertThat(List.of(Optional.of(certificate.fingerprint()), Optional.<Fingerprint>empty()))
          .map(announced -> Trust.refusedIn(catchThrowable(dial.apply(announced)::join)))
          .allMatch(Optional::isPresent);
    } finally {
      loop.stop();
    }
  }

  private static ServerTls presenting(TestCertificate own) {
    return new ServerTls(
        new KeyStore.PrivateKeyEntry(
            own.keys().getPrivate(), new Certificate[] {own.certificate()}));
  }
}
