package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.admin.DeviceAction;
import org.mcdata.engine.model.admin.KnownDevice;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteRefusal;
import org.mcdata.engine.model.admin.Value;
import org.mcdata.engine.server.TestSite;

class AdminFlowTest extends LoopbackTest {
  private Crew admin;
  private Administration desk;

  @BeforeEach
  void open() {
    start(
        new TestSite()
            .user(
                "engine",
                "'profiles': [{'name': 'Listening', 'permissions': {'transmit': false}}]"));
    admin = console("admin");
    desk = admin.client.administration();
  }

  @Test
  void aNewUserSignsInAndARunningConsoleJoinsItsNewGroup() {
    Crew control = console("control");
    SiteEntry user =
        SiteEntry.newOne(SiteEntry.Kind.USER, "boat").with("role", new Value.Text("field"));
    SiteEntry group =
        SiteEntry.newOne(SiteEntry.Kind.GROUP, "river")
            .with("members", Value.Items.ofNames(List.of("boat", "control")));

    desk.apply(
            SiteChange.of(
                SiteChange.Edit.put(user).withPassword(TestSite.passwordOf("boat")),
                SiteChange.Edit.put(group)))
        .join();

    eventually(() -> assertThat(control.groups).contains(TestSite.id("river")));
    assertThat(crew("boat").say(TestSite.toGroup("river"), "Launched").join()).isEqualTo(ACCEPTED);
    assertThat(control.message(0).sds().text()).isEqualTo("Launched");
    assertThat(control.links).hasSize(2);
  }

  @Test
  void aClientThatDoesNotFollowTheEventsLearnsOfANewGroupToo() {
    Crew medic = crew("medic");
    SiteEntry rail = desk.site().join().find(SiteEntry.Kind.GROUP, "rail").orElseThrow();

    desk.apply(
            SiteChange.of(
                SiteChange.Edit.put(rail.with("members", Value.Items.ofNames(List.of("medic"))))))
        .join();

    eventually(() -> assertThat(medic.groups).contains(TestSite.id("rail")));
    assertThat(medic.links).hasSize(2);
  }

  @Test
  void aRosterOfThousandsIsOneChange() {
    List<SiteChange.Edit> edits =
        IntStream.range(0, 2_000)
            .mapToObj(
                number ->
                    SiteChange.Edit.put(
                        SiteEntry.newOne(SiteEntry.Kind.USER, "unit" + number)
                            .with("role", new Value.Text("field"))))
            .toList();

    assertThat(desk.apply(new SiteChange(edits, false, "")).join()).hasSize(2_000);
    assertThat(desk.site().join().all(SiteEntry.Kind.USER)).hasSize(2_007);
  }

  @Test
  void aRefusalNamesItsEntryAndKey() {
    SiteEntry medic = desk.site().join().find(SiteEntry.Kind.USER, "medic").orElseThrow();

    assertThatThrownBy(
            desk.apply(
                    SiteChange.of(
                        SiteChange.Edit.put(medic.with("priority", new Value.Whole(256)))))
                ::join)
        .cause()
        .isInstanceOfSatisfying(
            SiteRefusal.class,
            refusal ->
                assertThat(refusal.entry() + ' ' + refusal.key()).isEqualTo("medic priority"));
    assertThatThrownBy(crew("control").client.administration().site()::join)
        .hasMessageContaining("may not configure");
    assertThat(desk.settings().join())
        .filteredOn(setting -> setting.key().equals("maxAffiliations"))
        .singleElement()
        .satisfies(
            setting ->
                assertThat(setting.usualFor(Role.DISPATCHER)).contains(new Value.Whole(1_000)));
  }

  @Test
  void aDeviceThatIsSignedOutWaitsForItsUserAndTheirOtherDeviceCarriesOn() {
    UUID id = UUID.randomUUID();
    ClientSettings lost = settings("control").withClientId(id).withEvents();
    Crew first = connect(lost).ready();
    Crew other = console("control");
    KnownDevice device =
        desk.devices().join().stream()
            .filter(known -> known.clientId().endsWith(id.toString()))
            .findFirst()
            .orElseThrow();

    desk.act(DeviceAction.on(device, DeviceAction.Kind.SIGN_OUT, "")).join();
    awaitRejected(first, Link.Ground.SIGNED_OUT);
    Crew again = connect(lost).ready();
    desk.act(DeviceAction.on(device, DeviceAction.Kind.DISABLE, "left on a train")).join();

    awaitRejected(again, Link.Ground.DEVICE_DISABLED);
    assertThat(other.client.store().accounts().join().own()).isNotNull();
    assertThat(other.links).hasSize(2);
  }

  @Test
  void aChosenProfileIsInForceAndOutlastsANewSignIn() {
    Crew engine = crew("engine");

    assertThat(engine.client.chooseProfile("Listening").join().chosen()).isEqualTo("Listening");

    assertThat(refusalOf(crew("engine").say(TestSite.toUser("medic"), "Hello").join()))
        .isEqualTo(Refusal.MAY_NOT_TRANSMIT);
    assertThatThrownBy(engine.client.chooseProfile("Chief")::join)
        .hasMessageContaining("Standard, Listening");
  }

  private static void awaitRejected(Crew crew, Link.Ground ground) {
    eventually(
        () ->
            assertThat(crew.link())
                .isInstanceOfSatisfying(
                    Link.Rejected.class,
                    rejected -> assertThat(rejected.ground()).isEqualTo(ground)));
  }
}
