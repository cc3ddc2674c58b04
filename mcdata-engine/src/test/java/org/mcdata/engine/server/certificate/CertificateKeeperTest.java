package org.mcdata.engine.server.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.server.CertificateSource;
import org.slf4j.LoggerFactory;

class CertificateKeeperTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final Duration TWO_POLLS = Duration.ofSeconds(2);

  private final ManualScheduler clock = new ManualScheduler(Instant.now());
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();
  private final Logger logger = (Logger) LoggerFactory.getLogger(CertificateKeeper.class);
  private final TestCertificate first = TestCertificate.issue("room");

  @TempDir Path folder;

  @BeforeEach
  void listen() {
    log.start();
    logger.addAppender(log);
  }

  @AfterEach
  void stopListening() {
    logger.detachAppender(log);
  }

  @Test
  void itsOwnCertificateOutlastsARestartAndAChangeOfAddress() throws IOException {
    CertificateSource own = new CertificateSource.Own();
    ServedCertificate made = keep(own).served();
    InetAddress moved = InetAddress.getByName("127.0.0.9");

    assertThat(new CertificateKeeper(own, folder, moved, TestCertificate.days(400)).served())
        .isEqualTo(made);
    assertThat(made.own()).isTrue();
    assertThat(made.info().names()).contains("localhost", "127.0.0.1");
    assertThat(folder.resolve("tls.crt")).content().contains("CERTIFICATE").doesNotContain("KEY");
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(Files.getPosixFilePermissions(folder.resolve("tls.pem")))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    Files.writeString(folder.resolve("tls.pem"), "");
    assertThatThrownBy(() -> keep(own)).hasMessageContaining("restore it from a backup");
  }

  @Test
  void aRenewalIsTakenOnlyOnceItIsWholeAndMatchesAndIsInDate() throws IOException {
    CertificateSource.OfSite files = first.installIn(folder);
    CertificateKeeper keeper = keep(files);
    TestCertificate next = TestCertificate.issue("room");

    Files.writeString(files.certificate(), next.pem().substring(0, 300));
    assertStillFirst(keeper, "cut short");
    Files.writeString(files.certificate(), next.pem());
    assertStillFirst(keeper, "does not belong");
    Files.delete(files.key());
    assertStillFirst(keeper, "no file");
    TestCertificate.issue("room", next.keys(), TestCertificate.days(-1)).installIn(folder);
    assertStillFirst(keeper, "valid only from");

    next.installIn(folder);
    clock.advance(TWO_POLLS);
    assertThat(keeper.tls().fingerprint()).contains(next.fingerprint());
    assertThat(keeper.served())
        .isEqualTo(
            new ServedCertificate(CertificateInfo.of(next.certificate()), false, Optional.empty()));
    assertThat(folder.resolve("tls.crt")).hasContent(next.pem());
    assertThat(warnings()).hasSize(4);
  }

  @Test
  void expiryIsWarnedOfDailyFromAMonthAhead() throws IOException {
    CertificateKeeper keeper = keep(first.installIn(folder));
    Instant end = keeper.served().info().notAfter();

    keeper.warnOfExpiry(end.minus(Duration.ofDays(32)));
    assertThat(warnings()).isEmpty();
    keeper.warnOfExpiry(end.minus(Duration.ofDays(31)));
    keeper.warnOfExpiry(end.minus(Duration.ofDays(31)).plusSeconds(3_600));
    assertThat(warnings()).singleElement().asString().contains("expires at " + end);
    keeper.warnOfExpiry(end.plusSeconds(1));
    assertThat(warnings()).hasSize(2).last().asString().contains("expired at " + end);
  }

  @Test
  void theMonthBeginsWhileTheServerRuns() throws IOException {
    Instant end = clock.instant().plus(Duration.ofDays(31)).plusSeconds(10);
    keep(TestCertificate.issue("room", first.keys(), end).installIn(folder));

    clock.advance(TWO_POLLS);
    assertThat(warnings()).isEmpty();
    clock.advance(Duration.ofSeconds(20));
    assertThat(warnings()).singleElement().asString().contains("No restart is needed");
  }

  private CertificateKeeper keep(CertificateSource source) {
    CertificateKeeper keeper = new CertificateKeeper(source, folder, LOOPBACK, clock.instant());
    keeper.watchOn(clock);
    return keeper;
  }

  private void assertStillFirst(CertificateKeeper keeper, String cause) {
    clock.advance(TWO_POLLS.multipliedBy(2));
    assertThat(keeper.tls().fingerprint()).contains(first.fingerprint());
    assertThat(keeper.served().renewalProblem().orElseThrow()).contains(cause);
  }

  private List<String> warnings() {
    return log.list.stream()
        .filter(event -> event.getLevel().equals(ch.qos.logback.classic.Level.WARN))
        .map(ILoggingEvent::getFormattedMessage)
        .toList();
  }
}
