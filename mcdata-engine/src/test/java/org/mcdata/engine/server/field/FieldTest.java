package org.mcdata.engine.server.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.affiliation.AffiliationStore;
import org.mcdata.engine.wire.api.Event;

/** The words in which the tests of the field are told. */
public abstract class FieldTest {
  public static final Position HARBOUR = new Position(-33.86, 151.21);
  public static final Position QUAY = new Position(-33.861, 151.211);
  public static final Position HILLS = new Position(-33.7, 151.0);

  protected Room room = new Room();

  protected Unit unit(String name) {
    return ((Event.UnitsChanged) room.get("control", "/api/v1/units").as(Event.class))
        .units().stream()
            .filter(unit -> unit.user().equals(TestSite.id(name)))
            .findFirst()
            .orElse(new Unit(TestSite.id(name), null, null, List.of(), null));
  }

  protected WebCall saveHarbour() {
    return room.post(
        "control",
        "/api/v1/zones",
        new Zone(UUID.randomUUID(), "Harbour", new Area.Circle(HARBOUR, 500), true));
  }

  protected Radio radioAt(String name, Position position, String... groups) {
    Radio radio = room.radio(name, groups);
    assertThat(radio.reportAt(position).status()).isEqualTo(200);
    return radio;
  }

  protected Set<McDataId> groupsOf(String name) {
    return room.storage().affiliations().all().stream()
        .filter(row -> row.user().equals(TestSite.id(name)))
        .map(AffiliationStore.Affiliation::group)
        .collect(Collectors.toSet());
  }
}
