package org.mcdata.console.command.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.FieldSettings;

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
  void withAProfileADisplayNameWillDoUnlessItCouldMeanTwo() {
    Profile.Contact medic = user("medic7", "Médic 7");
    Profile.Contact liaison = user("liaison", "Rail North");
    McDataId rail = McDataId.of("rail", "vendor.example");
    Profile.GroupView group =
        new Profile.GroupView(
            rail,
            "rail",
            "Rail North",
            List.of(),
            false,
            true,
            60,
            Duration.ZERO,
            0,
            false,
            List.of(),
            false,
            null);
    directory.profileChanged(
        new Profile(
            medic,
            Set.of(),
            5,
            60,
            Duration.ZERO,
            List.of(group),
            List.of(medic, liaison),
            null,
            false,
            Profile.Media.USUAL,
            List.of(),
            "Standard",
            "",
            FieldSettings.USUAL));

    assertThat(directory.target("medic 7").id()).isEqualTo(medic.id());
    assertThat(List.of(directory.target("Rail"), directory.group("Rail North")))
        .containsOnly(new Target.ToGroup(rail));
    assertThatThrownBy(() -> directory.target("Rail North")).hasMessageContaining("could be");
    assertThatThrownBy(() -> directory.group("Médic 7")).hasMessageContaining("not a member");
  }

  @Test
  void whatCannotBeANameIsRefused() {
    assertThatThrownBy(() -> directory.target("Medic 7"))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("'Medic 7' is not a name");
  }

  private static Profile.Contact user(String name, String displayName) {
    return new Profile.Contact(McDataId.of(name, "vendor.example"), name, displayName, Role.FIELD);
  }
}
