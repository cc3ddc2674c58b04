package org.mcdata.console.trust;

import java.time.LocalDate;
import java.time.ZoneId;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.UntrustedCertificate;

/** A certificate as two people compare it over the telephone. */
final class CertificateCard {
  private static final int MAX_LINE_BYTES = 160;

  private CertificateCard() {}

  static Node of(CertificateInfo info) {
    String names = info.names().isEmpty() ? info.subject() : String.join(", ", info.names());
    String issuer =
        info.issuer().equals(info.subject())
            ? Words.of("trust.selfMade")
            : Words.of("trust.issuer", Words.line(info.issuer(), MAX_LINE_BYTES / 2));
    LocalDate until = LocalDate.ofInstant(info.notAfter(), ZoneId.systemDefault());
    return Nodes.row(
        "certificate",
        of(info.fingerprint()),
        Nodes.wide(
            Nodes.column(
                "field",
                Nodes.paragraph(
                    Words.of("trust.names", Words.line(names, MAX_LINE_BYTES)), "muted"),
                Nodes.paragraph(issuer, "muted"),
                Nodes.paragraph(Words.of("trust.until", until.toString()), "muted"))));
  }

  /** In four lines of eight pairs. */
  static Node of(Fingerprint fingerprint) {
    Label digits =
        Nodes.whole(fingerprint.toString().replaceAll("(.{23}):", "$1\n"), "fingerprint");
    digits.setMinHeight(Region.USE_PREF_SIZE);
    digits.setAccessibleText(Words.of("trust.fingerprint", fingerprint));
    return digits;
  }

  /** Why it is doubted, what to do, and the certificate. */
  static VBox doubting(UntrustedCertificate offered) {
    return Nodes.column(
        "fields",
        Nodes.paragraph(Words.of("trust.reason", offered.reason()), "strong"),
        Nodes.paragraph(Words.of("trust.compare")),
        of(offered.info()));
  }
}
