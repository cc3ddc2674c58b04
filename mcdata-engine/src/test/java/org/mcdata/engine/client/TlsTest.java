package org.mcdata.engine.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.UntrustedCertificate;
import org.mcdata.engine.model.UntrustedCertificate.Reason;
import org.mcdata.engine.net.Dialling;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.tls.ClientTls;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.server.CertificateSource;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.certificate.TestCertificate;

class TlsTest extends LoopbackTest {
  private static final String HOST = "127.0.0.1";
  private static final String OPTIONS =
      "OPTIONS sip:mcdata@fire.example SIP/2.0\r\nVia: SIP/2.0/TLS radio;branch=z9hG4bK1\r\n"
          + "From: <sip:engine@fire.example>;tag=1\r\nTo: <sip:mcdata@fire.example>\r\n"
          + "Call-ID: 7\r\nCSeq: 1 OPTIONS\r\nMax-Forwards: 70\r\nContent-Length: 0\r\n\r\n";
  private static final String GET = "GET /health HTTP/1.1\r\nHost: room\r\n\r\n";
  private static final String SEND =
      "MSRP t1234 SEND\r\nTo-Path: msrps://room:1/a;tcp\r\nFrom-Path: msrps://radio:9/b;tcp\r\n-------t1234$\r\n";

  private final TestCertificate certificate = TestCertificate.issue(HOST);

  @Test
  void messagesEventsAndFilesByBothRoutesGoOverTls() throws IOException {
    start(new TestSite(), ServerAddress.anyLoopbackPorts().withTls(new CertificateSource.Own()));
    Trust pinned = Trust.pinned(server.certificate().orElseThrow().info().fingerprint());
    Crew control = connect(settings("control").withTrust(pinned).withEvents()).ready();
    Crew engine =
        connect(settings("engine").withTrust(pinned).withTransport(ClientSettings.Transport.UDP))
            .ready();
    Path plan = file("plan.bin", 1_500_000);

    assertThat(engine.say(OPS, "Hydrant 7 is dry").join()).isEqualTo(ACCEPTED);
    engine.client.files().send(offer(engine, OPS, plan), plan);
    assertThat(control.message(1).sds().file().orElseThrow().url())
        .startsWith(server.url() + "/files/")
        .startsWith("https://");
    assertThat(download(control, 1)).hasSameBinaryContentAs(plan);
    engine.client.files().stream(offer(engine, toUser("control"), plan), plan, 0);
    assertThat(control.message(2).sds().file().orElseThrow().url()).isEmpty();
    assertThat(download(control, 2)).hasSameBinaryContentAs(plan);
    engine.client.emergencies().raiseAlert(OPS, null).join();
    eventually(() -> assertThat(control.alarms).hasSize(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
  void eachPortAnswersAPeerThatHasOnlyThisVersion(String version) throws Exception {
    startWith(certificate);

    assertThat(ask(peer(address().sipPort(), version), OPTIONS)).matches("SIP/2.0 (200|401|407).*");
    assertThat(ask(peer(address().httpPort(), version), GET)).startsWith("HTTP/1.1 200");
    assertThat(ask(peer(address().msrpPort(), version), SEND)).startsWith("MSRP t1234 481");
  }

  @Test
  void nothingIsOfferedInClearOrWithAnOldSuite() throws Exception {
    startWith(certificate);

    assertThat(ask(new Socket(HOST, address().sipPort()), OPTIONS))
        .isEqualTo("SIP/2.0 400 this port needs TLS");
    assertThat(ask(new Socket(HOST, address().httpPort()), GET)).startsWith("HTTP/1.1 426");
    assertThat(ask(new Socket(HOST, address().msrpPort()), SEND))
        .isEqualTo("MSRP t1234 403 this port needs TLS");
    // Only a port that the server has not bound can be bound here.
    new DatagramSocket(new InetSocketAddress(HOST, address().sipPort())).close();
    try (SSLSocket old = peer(address().sipPort(), "TLSv1.2")) {
      old.setEnabledCipherSuites(new String[] {"TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256"});
      assertThatThrownBy(old::startHandshake).isInstanceOf(IOException.class);
    }
    assertMismatch(at("http"), "begin its address with https://");
  }

  @Test
  void aClientThatWantsTlsIsToldThatTheServerHasNone() {
    start(new TestSite());

    assertMismatch(at("https"), "does not use TLS");
  }

  @Test
  void aTrustedCertificateForAnotherNameIsRefusedOnEachChannel() throws IOException {
    TestCertificate other = TestCertificate.issue("elsewhere.example");
    startWith(other);
    Trust root = root();

    Link.Untrusted link = refusal(settings("engine").withTrust(root), Reason.WRONG_NAME);
    assertThat(link.certificate().info()).isEqualTo(CertificateInfo.of(other.certificate()));
    assertThat(link.detail())
        .contains("only for elsewhere.example", other.fingerprint().toString());
    Loop loop = Loop.named("radio");
    for (int port : List.of(address().sipPort(), address().msrpPort(), address().httpPort())) {
      InetSocketAddress peer = new InetSocketAddress(HOST, port);
      CompletableFuture<?> connection =
          Dialling.connect(loop, peer, 10_000)
              .thenCompose(
                  open -> new ClientTls(root).secure(open, peer, Optional.of(other.fingerprint())));
      assertThat(Trust.refusedIn(catchThrowable(connection::join))).contains(link.certificate());
    }
    loop.stop();
  }

  @Test
  void aStrangerAWrongPinAndAnExpiredCertificateAreEachRefused() throws IOException {
    startWith(certificate);
    refusal(settings("engine"), Reason.UNKNOWN_ISSUER);
    refusal(
        settings("engine").withTrust(Trust.pinned(TestCertificate.ROOT.fingerprint())),
        Reason.CHANGED);
    server.close();

    TestCertificate expired =
        TestCertificate.issue(HOST, certificate.keys(), TestCertificate.days(-1));
    startWith(expired);
    refusal(settings("engine").withTrust(root()), Reason.OUT_OF_DATE);
    assertThat(server.signedIn()).isEmpty();
    connect(settings("engine").withTrust(root().orPinned(expired.fingerprint()))).ready();
  }

  @Test
  void aRenewalDropsNoConnectionAndOnlyThosePinnedToTheOldOneNoticeIt() throws IOException {
    startWith(certificate);
    Set<Fingerprint> confirmed = ConcurrentHashMap.newKeySet();
    confirmed.add(certificate.fingerprint());
    List<UntrustedCertificate> asked = new CopyOnWriteArrayList<>();
    Trust asking =
        Trust.SYSTEM.orConfirmed(
            offered -> asked.add(offered) && confirmed.contains(offered.info().fingerprint()));
    Crew engine = connect(settings("engine").withTrust(root())).ready();
    Crew medic =
        connect(settings("medic").withTrust(Trust.pinned(certificate.fingerprint()))).ready();
    Crew control = connect(settings("control").withTrust(asking)).ready();

    TestCertificate renewed = TestCertificate.issue(HOST);
    renewed.installIn(folder);
    eventually(
        () ->
            assertThat(server.certificate().orElseThrow().info().fingerprint())
                .isEqualTo(renewed.fingerprint()));
    Path plan = file("plan.bin", 100);
    assertThat(engine.client.files().send(offer(engine, OPS, plan), plan).outcome().join())
        .isEqualTo(ACCEPTED);

    medic.client.files().download(medic.message(0), folder.resolve("unseen"));
    eventually(() -> assertThat(medic.link()).isInstanceOf(Link.Untrusted.class));
    Path copy = folder.resolve("copy");
    Transfer waiting = control.client.files().download(control.message(0), copy);
    eventually(
        () ->
            assertThat(asked)
                .anyMatch(offered -> offered.info().fingerprint().equals(renewed.fingerprint())));
    confirmed.add(renewed.fingerprint());
    assertThat(waiting.outcome().join()).isEqualTo(ACCEPTED);
    assertThat(copy).hasSameBinaryContentAs(plan);
    assertThat(List.of(engine.links, control.links))
        .allSatisfy(links -> assertThat(links).hasSize(2));
  }

  private void startWith(TestCertificate presented) throws IOException {
    start(new TestSite(), ServerAddress.anyLoopbackPorts().withTls(presented.installIn(folder)));
  }

  private ServerAddress address() {
    return server.address();
  }

  private Trust root() throws IOException {
    return Trust.authorities(
        Files.writeString(folder.resolve("root.pem"), TestCertificate.ROOT.pem()));
  }

  private ClientSettings at(String scheme) {
    return ClientSettings.of(
        URI.create(scheme + "://" + server.url().getAuthority()), "engine", "x");
  }

  private Link firstFailure(ClientSettings settings) {
    Crew crew = connect(settings);
    assertThatThrownBy(crew::ready).hasCauseInstanceOf(Problem.class);
    eventually(() -> assertThat(crew.links).hasSizeGreaterThan(1));
    crew.client.close();
    return crew.links.get(1);
  }

  private void assertMismatch(ClientSettings settings, String remedy) {
    Link.Down down = (Link.Down) firstFailure(settings);
    assertThat(down.detail()).contains(remedy);
    assertThat(down.cause()).isEqualTo(Link.Cause.TLS_MISMATCH);
  }

  private Link.Untrusted refusal(ClientSettings settings, Reason reason) {
    Link.Untrusted link = (Link.Untrusted) firstFailure(settings);
    assertThat(link.certificate().reason()).isEqualTo(reason);
    return link;
  }

  private Path download(Crew crew, int number) {
    Path copy = folder.resolve("copy" + number);
    assertThat(crew.client.files().download(crew.message(number), copy).outcome().join())
        .isEqualTo(ACCEPTED);
    return copy;
  }

  /** The JDK's blocking socket, which shares nothing with the client. */
  private static SSLSocket peer(int port, String version) throws Exception {
    KeyStore anchors = KeyStore.getInstance("PKCS12");
    anchors.load(null, null);
    anchors.setCertificateEntry("root", TestCertificate.ROOT.certificate());
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(anchors);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, factory.getTrustManagers(), null);
    SSLSocket socket = (SSLSocket) context.getSocketFactory().createSocket(HOST, port);
    socket.setEnabledProtocols(new String[] {version});
    return socket;
  }

  private static String ask(Socket socket, String request) throws IOException {
    try (socket) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }
}
