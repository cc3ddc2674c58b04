package org.mcdata.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private static final Fingerprint KNOWN = new Fingerprint("A01F".repeat(16));

  @Test
  void isReadAsPeoplePasteIt() {
    String colons = KNOWN.toString();

    assertThat(colons).startsWith("A0:1F:A0").hasSize(95);
    assertThat(
            List.of(
                colons,
                "a01f".repeat(16),
                "A01F ".repeat(16),
                "\u200Ea0\u00A01f\r\n".repeat(16),
                colons.replace(':', '-'),
                "sha256 Fingerprint=" + colons,
                "SHA-256: “" + colons + "”.",
                "fingerprint " + colons,
                "a=fingerprint:sha-256 " + colons))
        .map(Fingerprint::parse)
        .containsOnly(KNOWN);
  }

  @Test
  void aPartOfOneOrAShorterHashIsRefused() {
    for (String wrong : List.of("", "A01F".repeat(10), KNOWN + ":00", "G01F".repeat(16))) {
      assertThatThrownBy(() -> Fingerprint.parse(wrong)).hasMessageContaining("64 hexadecimal");
    }
  }
}
