package org.mcdata.engine.server.emergency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;

/** The words in which the emergency tests are told. */
abstract class EmergencyTest {
  static final Position HARBOUR = new Position(45, -90);
  static final Position STATION = new Position(-22.5, 45);
  static final McDataInfo RAISE = McDataInfo.EMPTY.with(InfoField.ALERT, true);
  static final McDataInfo CANCEL = McDataInfo.EMPTY.with(InfoField.ALERT, false);

  Room room = new Room();

  static SipRequest request(Radio radio, McDataInfo indications, String group, Part... more) {
    Part info = indications.with(InfoField.REQUEST_URI, group == null ? null : id(group)).toPart();
    return radio.message(Stream.concat(Stream.of(info), Stream.of(more)).toArray(Part[]::new));
  }

  static SipResponse tell(Radio radio, McDataInfo indications, String group, Part... more) {
    return radio.send(request(radio, indications, group, more));
  }

  static SipResponse press(Radio radio, Position position) {
    return tell(radio, RAISE, "ops", LocationReport.emergency(position));
  }

  /** What a radio has been told without data, such as "medic alert-ind=true". */
  static List<String> notices(Radio radio) {
    return radio.bodies().stream()
        .filter(body -> body.all(MediaTypes.SIGNALLING).isEmpty())
        .map(McDataInfo::in)
        .map(
            info ->
                info.get(InfoField.ALERT_RECEIVED).isPresent()
                    ? "receipt" + indications(info)
                    : info.get(InfoField.ORIGINATED_BY)
                            .or(() -> info.get(InfoField.CALLING_USER))
                            .orElseThrow()
                            .name()
                        + indications(info))
        .toList();
  }

  static String indications(McDataInfo info) {
    return Stream.of(InfoField.ALERT, InfoField.EMERGENCY, InfoField.IMMINENT_PERIL)
        .map(field -> info.get(field).map(value -> " " + field + "=" + value).orElse(""))
        .collect(Collectors.joining());
  }

  /** Signed in and reading the events, as a console is. */
  WebCall console(String dispatcher) {
    room.radio(dispatcher);
    return room.get(dispatcher, "/api/v1/events");
  }

  List<Alarm> alarms(String dispatcher) {
    return ((Event.AlarmsChanged) room.get(dispatcher, "/api/v1/alarms").as(Event.class)).alarms();
  }

  /** The one alarm that there is. */
  Alarm alarm() {
    assertThat(alarms("control")).hasSize(1);
    return alarms("control").get(0);
  }

  List<String> states() {
    return ((Event.GroupStatesChanged) room.get("control", "/api/v1/group-states").as(Event.class))
        .states().stream()
            .map(
                state ->
                    state.group().name()
                        + ' '
                        + state.urgency()
                        + " by "
                        + state.startedBy().name())
            .toList();
  }

  WebCall act(String dispatcher, AlarmAction action) {
    return room.post(
        dispatcher, "/api/v1/alarms/" + alarms("control").get(0).id() + "/actions", action);
  }
}
