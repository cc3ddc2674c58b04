package org.mcdata.console.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Target;

/** Against another vendor's server there is no profile, so the name is all there is to go by. */
class DirectoryTest {
  private final Directory directory = new Directory();

  @BeforeEach
  void signInWithNoProfile() {
    directory.linkChanged(new Link.Up(McDataId.of("control", "vendor.example"), false));
  }

  @Test
  void aNameIsAUserInTheSameDomainUnlessSaidOtherwise() {
    assertThat(directory.target("medic7"))
        .isEqualTo(new Target.ToUser(McDataId.of("medic7", "vendor.example")));
    assertThat(directory.group("fire"))
        .isEqualTo(new Target.ToGroup(McDataId.of("fire", "vendor.example")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fire@other.example", "sip:fire@other.example"})
  void aNameMayHaveItsOwnDomain(String name) {
    assertThat(directory.group(name).id()).isEqualTo(McDataId.of("fire", "other.example"));
  }

  @Test
  void whatCannotBeANameIsRefused() {
    assertThatThrownBy(() -> directory.target("Medic 7"))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("'Medic 7' is not a name");
  }
}
