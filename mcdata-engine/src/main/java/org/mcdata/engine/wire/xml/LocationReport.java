package org.mcdata.engine.wire.xml;

import java.util.Optional;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.Coordinates;

/** The position in a location body (TS 24.282 annex D.4). */
public final class LocationReport {
  private static final String NAMESPACE = "urn:3gpp:ns:mcdataLocationInfo:1.0";

  private LocationReport() {}

  /** Empty if there is none or it cannot be read, since nothing may stand in an alert's way. */
  public static Optional<Position> in(Body body) {
    return body.all(MediaTypes.LOCATION).stream().flatMap(xml -> decode(xml).stream()).findFirst();
  }

  public static Part emergency(Position position) {
    Coordinates coded = Coordinates.of(position);
    return new XmlWriter()
        .start("location-info", "xmlns", NAMESPACE)
        .start("Report", "ReportType", "Emergency")
        .start("CurrentLocation")
        .start("CurrentCoordinate")
        .start("longitude")
        .start("threebytes")
        .text(Integer.toString(coded.longitude()))
        .end()
        .end()
        .start("latitude")
        .start("threebytes")
        .text(Integer.toString(coded.latitude()))
        .toPart(MediaTypes.LOCATION);
  }

  private static Optional<Position> decode(Bytes xml) {
    try {
      return XmlElement.parse(xml, "location-info")
          .descendants("CurrentCoordinate")
          .findFirst()
          .map(
              point ->
                  new Coordinates(number(point, "latitude"), number(point, "longitude"))
                      .position());
    } catch (MalformedException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static int number(XmlElement point, String axis) {
    return Integer.parseInt(
        point.child(axis).map(value -> value.child("threebytes").orElse(value).text()).orElse(""));
  }
}
