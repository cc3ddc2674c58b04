package org.mcdata.console.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Problem;

class FormsTest {
  @ParameterizedTest
  @CsvSource({
    "room,https://room:8080",
    "room:81,https://room:81",
    "http://room:81,http://room:81",
    "localhost:81,http://localhost:81",
    "127.0.0.1.example,https://127.0.0.1.example:8080",
    "https://room,https://room",
    "[::1],http://[::1]:8080"
  })
  void anAddressIsReadAsPeopleTypeIt(String typed, URI meant) {
    assertThat(Forms.address(typed)).isEqualTo(meant);
  }

  @Test
  void aSitesAddressesHaveCommasBetweenThemAndAllUseTlsOrNone() {
    assertThat(Forms.addresses("a, b:81"))
        .map(URI::toString)
        .containsExactly("https://a:8080", "https://b:81");
    assertThatThrownBy(() -> Forms.addresses("a,http://b")).hasMessageContaining("some do not");
    assertThatThrownBy(() -> Forms.addresses("a,")).hasMessageContaining("Give one like");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ftp://room", "two words", "http://", "room:99999", "http://user:secret@room"})
  void anythingElseIsRefusedWithAnExample(String typed) {
    assertThatThrownBy(() -> Forms.address(typed))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("Give one like");
  }
}
