package org.mcdata.engine.server.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.admin.DeviceAction;
import org.mcdata.engine.model.admin.KnownDevice;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.api.AdminDocuments;
import org.mcdata.engine.wire.api.TokenGrant;

class DevicesTest {
  private final Room room = new Room();

  @Test
  void aDisabledDeviceStaysOutAcrossARestartUntilItIsEnabled() {
    Radio lost = room.radio("engine");
    Radio spare = room.connect("engine").as("urn:uuid:spare").signIn();
    String unbound = room.tokenOf("engine");
    String spares = token("urn:uuid:spare").as(TokenGrant.class).accessToken();

    assertThat(act(DeviceAction.Kind.DISABLE).disabled()).isTrue();
    assertThat(List.of(lost.isClosed(), spare.isClosed())).containsExactly(true, false);
    room.restart();

    assertThat(List.of(unbound, spares))
        .map(token -> room.call(new WebCall("GET", "/api/v1/profile").bearing(token)).status)
        .containsExactly(401, 200);
    assertThat(token(lost.clientId).json()).contains("device_disabled");
    assertThat(signIn().refusal()).isEqualTo(Refusal.DEVICE_DISABLED);
    act(DeviceAction.Kind.ENABLE);
    assertThat(signIn().status()).isEqualTo(200);
    assertThat(room.journal(JournalEntry.Action.DEVICE_DISABLED))
        .singleElement()
        .extracting(JournalEntry::reason)
        .isEqualTo("left at the scene");
  }

  @Test
  void aDeviceThatWasSignedOutIsToldSoOnce() {
    room.radio("engine");

    assertThat(act(DeviceAction.Kind.SIGN_OUT).isSignedIn()).isFalse();

    assertThat(signIn().refusal()).isEqualTo(Refusal.SIGNED_OUT);
    assertThat(signIn().status()).isEqualTo(200);
  }

  @Test
  void onlyTheNewestOfAScriptsDevicesAreRememberedButNeverADisabledOne() {
    room.radio("engine");
    act(DeviceAction.Kind.DISABLE);
    for (int i = 0; i < 30; i++) {
      room.pass(Duration.ofSeconds(1));
      room.connect("engine").as("urn:uuid:" + i).signIn().hangUp();
    }
    room.restart();

    assertThat(room.get("admin", "/api/v1/devices").as(AdminDocuments.Devices.class).devices())
        .map(KnownDevice::clientId)
        .hasSize(18)
        .contains("urn:uuid:engine", "urn:uuid:29");
  }

  @Test
  void aStreamOutlivesItsTokenOnlyWhileItsUserIsSignedIn() {
    room.set("service", "tokenSeconds", "60");
    Radio control = room.radio("control");
    WebCall stream = room.get("control", "/api/v1/events");

    room.pass(Duration.ofMinutes(2));
    assertThat(stream.isOpen()).isTrue();
    control.hangUp();
    room.pass(Duration.ofSeconds(5));

    assertThat(stream.isOpen()).isFalse();
  }

  private KnownDevice act(DeviceAction.Kind kind) {
    return room.post(
            "admin",
            "/api/v1/devices/actions",
            new DeviceAction(kind, TestSite.id("engine"), "urn:uuid:engine", "left at the scene"))
        .as(KnownDevice.class);
  }

  private WebCall token(String device) {
    return room.call(
        WebCall.token("engine", TestSite.passwordOf("engine")).field("device_id", device));
  }

  private SipResponse signIn() {
    Radio radio = room.connect("engine");
    radio.send(radio.registration(3600, Service.values()));
    return radio.authorise(room.tokenOf("engine"));
  }
}
