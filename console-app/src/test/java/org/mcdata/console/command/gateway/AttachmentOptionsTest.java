package org.mcdata.console.command.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.console.gateway.TunDevice;

class AttachmentOptionsTest {

  @Test
  void anAddressHasItsPrefix() {
    TunDevice.Address address = AttachmentOptions.network(" 10.9.0.255/24").orElseThrow();

    assertThat(address.host().getHostAddress()).isEqualTo("10.9.0.255");
    assertThat(address.prefix()).isEqualTo(24);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10.9.0.1",
        "10.9.0.256/24",
        "10.9.1/24",
        "10.9.0.1/0",
        "10.9.0.1/33",
        "::1/8",
        "localhost/8",
        "/8"
      })
  void anythingElseIsRefused(String typed) {
    assertThat(AttachmentOptions.network(typed)).isEmpty();
  }
}
