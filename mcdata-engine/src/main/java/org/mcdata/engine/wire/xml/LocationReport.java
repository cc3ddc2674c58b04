package org.mcdata.engine.wire.xml;

import java.util.Optional;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/** The position that comes with an alert or an urgent message. */
public final class LocationReport {
  private LocationReport() {}

  /** Empty if there is none or it cannot be read, since nothing may stand in an alert's way. */
  public static Optional<LocationDocument.Report> reportIn(Body body) {
    return body.has(MediaTypes.LOCATION)
        ? body.all(MediaTypes.LOCATION).stream().flatMap(xml -> decode(xml).stream()).findFirst()
        : Optional.empty();
  }

  public static Optional<Position> in(Body body) {
    return reportIn(body).map(LocationDocument.Report::position);
  }

  public static Part emergency(Position position) {
    return new LocationDocument.Report(position, null, true, null).toPart();
  }

  private static Optional<LocationDocument.Report> decode(Bytes xml) {
    try {
      return LocationDocument.decode(xml) instanceof LocationDocument.Report report
              && report.position() != null
          ? Optional.of(report)
          : Optional.empty();
    } catch (MalformedException e) {
      return Optional.empty();
    }
  }
}
