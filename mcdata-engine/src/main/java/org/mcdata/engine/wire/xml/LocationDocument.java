package org.mcdata.engine.wire.xml;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.Coordinates;

/** A location body (TS 24.282 annex D.4). */
public sealed interface LocationDocument {
  String NAMESPACE = "urn:3gpp:ns:mcdataLocationInfo:1.0";

  Part toPart();

  /** When a radio is to report. Zero stands for never. */
  record Configuration(Duration period, int metres, Duration emergencyPeriod)
      implements LocationDocument {
    public static final Configuration NEVER = new Configuration(Duration.ZERO, 0, Duration.ZERO);

    @Override
    public Part toPart() {
      XmlWriter out = root().start("Configuration", "ConfigScope", "Full");
      for (String wanted :
          List.of("NonEmergencyLocationInformation", "EmergencyLocationInformation")) {
        out.start(wanted).leaf("GeographicalCordinate", "").leaf("minimumIntervalLength", 1).end();
      }
      out.start("TriggeringCriteria");
      trigger(out, "PeriodicReport", "period", period.toSeconds());
      trigger(out, "TravelledDistance", "distance", metres);
      out.end().start("anyExt").start("EmergencyTriggeringCriteria");
      trigger(out, "PeriodicReport", "emergency", emergencyPeriod.toSeconds());
      return out.toPart(MediaTypes.LOCATION);
    }
  }

  /** Asks for one report, which is to repeat the ID. */
  record Request(String id) implements LocationDocument {
    @Override
    public Part toPart() {
      return root().start("Request", "RequestId", id).toPart(MediaTypes.LOCATION);
    }
  }

  /** A radio with no fix may report only its cell, and so no position. */
  record Report(
      @Nullable Position position,
      @Nullable Instant at,
      boolean emergency,
      @Nullable String answers)
      implements LocationDocument {
    /** A time that is missing or in the future is taken as now. */
    public Optional<Fix> fix(Instant now) {
      return Optional.ofNullable(position)
          .map(known -> new Fix(known, at == null || at.isAfter(now) ? now : at));
    }

    @Override
    public Part toPart() {
      String type = emergency ? "Emergency" : "NonEmergency";
      XmlWriter out =
          answers == null
              ? root().start("Report", "ReportType", type)
              : root().start("Report", "ReportID", answers, "ReportType", type);
      out.start("CurrentLocation");
      if (position != null) {
        Coordinates coded = Coordinates.of(position);
        out.start("CurrentCoordinate")
            .start("longitude")
            .leaf("threebytes", coded.longitude())
            .end()
            .start("latitude")
            .leaf("threebytes", coded.latitude())
            .end()
            .end();
      }
      if (at != null) {
        out.start("anyExt").leaf("locTimestamp", at);
      }
      return out.toPart(MediaTypes.LOCATION);
    }
  }

  /** Whether a MESSAGE is about location and nothing else. */
  static boolean isAllOf(Body body) {
    return !body.all(MediaTypes.LOCATION).isEmpty()
        && body.all(MediaTypes.SIGNALLING).isEmpty()
        && body.all(MediaTypes.PAYLOAD).isEmpty();
  }

  /** Throws {@link MalformedException}. */
  static LocationDocument decode(Bytes xml) {
    XmlElement root = XmlElement.parse(xml, "location-info");
    Optional<XmlElement> configuration = root.child("Configuration");
    Optional<XmlElement> request = root.child("Request");
    if (configuration.isPresent()) {
      return new Configuration(
          Duration.ofSeconds(trigger(configuration.get(), "TriggeringCriteria", "PeriodicReport")),
          trigger(configuration.get(), "TriggeringCriteria", "TravelledDistance"),
          Duration.ofSeconds(
              trigger(configuration.get(), "EmergencyTriggeringCriteria", "PeriodicReport")));
    } else if (request.isPresent()) {
      return new Request(request.get().attribute("RequestId").orElse(""));
    }
    XmlElement report = root.child("Report").orElse(root);
    return new Report(
        report
            .descendants("CurrentCoordinate")
            .findFirst()
            .map(
                point ->
                    new Coordinates(axis(point, "latitude"), axis(point, "longitude")).position())
            .orElse(null),
        report
            .descendants("locTimestamp")
            .findFirst()
            .flatMap(time -> instant(time.text()))
            .orElse(null),
        report.attribute("ReportType").filter("Emergency"::equals).isPresent(),
        report.attribute("ReportID").orElse(null));
  }

  private static XmlWriter root() {
    return new XmlWriter().start("location-info", "xmlns", NAMESPACE);
  }

  private static void trigger(XmlWriter out, String element, String id, long value) {
    if (value > 0) {
      out.start(element, "TriggerId", id).text(Long.toString(value)).end();
    }
  }

  private static int trigger(XmlElement configuration, String criteria, String element) {
    return configuration
        .descendants(criteria)
        .flatMap(triggers -> triggers.children(element))
        .map(XmlElement::text)
        .filter(text -> text.matches("\\d{1,9}"))
        .mapToInt(Integer::parseInt)
        .findFirst()
        .orElse(0);
  }

  private static int axis(XmlElement point, String name) {
    return point
        .child(name)
        .map(value -> value.child("threebytes").orElse(value).text())
        .filter(text -> text.matches("\\+?\\d{1,9}"))
        .map(Integer::parseInt)
        .orElseThrow(
            () ->
                new MalformedException(
                    "the " + name + " is not a number that fits in three octets"));
  }

  /** A time that cannot be read must not cost the position. */
  private static Optional<Instant> instant(String text) {
    try {
      return Optional.of(
          OffsetDateTime.parse(text.matches(".*T[\\d:.]+") ? text + 'Z' : text).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
