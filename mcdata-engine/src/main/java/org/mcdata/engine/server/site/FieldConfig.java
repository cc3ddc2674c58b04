package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcdata.engine.model.field.FieldSettings;

/**
 * What radios report of their positions, and how the field is shown.
 *
 * @param reports whether radios are asked to report at all
 * @param metres moving this far brings a report; 0 for never
 * @param retention of the history, and of each unit's last position
 */
public record FieldConfig(
    boolean reports,
    Duration period,
    int metres,
    Duration emergencyPeriod,
    Duration retention,
    Duration staleAfter,
    Duration silentAfter,
    Optional<FieldSettings.TileServer> tiles) {
  static final int MOST_METRES = 100_000;

  static FieldConfig read(JsonFields json) {
    Optional<String> url = json.label("tileUrl");
    Optional<String> attribution = json.label("tileAttribution");
    if (url.filter(
            given ->
                !given.matches("https?://[^/\\s{}]+/\\S+")
                    || !Stream.of("{z}", "{x}", "{y}").allMatch(given::contains))
        .isPresent()) {
      throw json.fault("tileUrl", "must look like https://tiles.fire.example/{z}/{x}/{y}.png");
    } else if (url.isPresent() && attribution.isEmpty()) {
      throw json.fault(
          "tileAttribution",
          "is needed with a tile server: give the words that its owner asks for");
    }
    return new FieldConfig(
        json.flag("locationReports", true),
        json.seconds("locationSeconds", 1, Duration.ofSeconds(60)),
        json.integer("locationMetres", 0, MOST_METRES, 200),
        json.seconds("emergencyLocationSeconds", 1, Duration.ofSeconds(10)),
        json.seconds("locationRetentionSeconds", 1, Duration.ofDays(30)),
        json.seconds("staleSeconds", 1, FieldSettings.USUAL.staleAfter()),
        json.seconds("silenceSeconds", 1, FieldSettings.USUAL.silentAfter()),
        url.map(given -> new FieldSettings.TileServer(given, attribution.orElseThrow())));
  }
}
