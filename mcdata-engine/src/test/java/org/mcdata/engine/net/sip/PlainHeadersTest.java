package org.mcdata.engine.net.sip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainHeadersTest {
  /** White space at the end means nothing, but takes a header past the short cut. */
  @ParameterizedTest
  @ValueSource(strings = {"<sip:engine-1@fire.test>", "<sip:Engine.1@192.0.2.7>;tag=A-1"})
  void aPlainAddressReadsAsTheParserReadsIt(String value) {
    assertThat(PlainHeaders.address(value + ' ')).isEmpty();
    assertThat(PlainHeaders.address(value))
        .contains(HeaderGrammar.address(Headers.NONE.plus("To", value + ' '), "To"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<sip:@a>",
        "<sip:a@>",
        "<sip:a@b",
        "<sip:a@b>>",
        "<sip:a@b>;tag=",
        "<sip:a@b;tag=1>",
        "<sip:a@b>;tag=1;x"
      })
  void otherAddressesAreLeftToTheParser(String value) {
    assertThat(PlainHeaders.address(value)).isEmpty();
  }

  @Test
  void onlyAWholeViaIsPlain() {
    String via = "SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK1";

    assertThat(List.of(via, via + ";rport")).allMatch(PlainHeaders::isVia);
    assertThat(List.of("", via + ";", via.replace("5060", "50x0"), via.replace("z9hG4bK1", "")))
        .noneMatch(PlainHeaders::isVia);
  }
}
