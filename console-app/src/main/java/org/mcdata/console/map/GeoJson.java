package org.mcdata.console.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.console.map.Overlay.Kind;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** Reads RFC 7946, and the older files that name a coordinate system. */
final class GeoJson {
  private static final int MAX_BYTES = 25_000_000;
  private static final int MAX_NAME = 80;

  /** WGS 84, and ETRS89, which is within a metre of it. */
  private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84|\\b4326|\\b4979|\\b4258)");

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final String file;
  private final List<Overlay.Figure> figures = new ArrayList<>();
  private final List<Overlay.Name> names = new ArrayList<>();

  private GeoJson(String file) {
    this.file = file;
  }

  /** Throws a {@link Problem} that names the file and the cause. */
  static Overlay read(String file, InputStream in) throws IOException {
    GeoJson reader = new GeoJson(file);
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw reader.problem("tooLarge", Words.size(MAX_BYTES));
    }
    try (JsonParser parser = JSON.createParser(bytes)) {
      // Some tools write a feature to a line, with nothing around them.
      while (parser.nextToken() != null) {
        reader.add(JSON.readTree(parser), JSON.missingNode());
      }
    } catch (JsonProcessingException e) {
      throw reader.problem(
          String.valueOf(e.getMessage()).contains("UTF-8") ? "notUtf8" : "notJson",
          e.getLocation() == null ? 1 : e.getLocation().getLineNr());
    }
    if (reader.figures.isEmpty() && reader.names.isEmpty()) {
      throw reader.problem("empty", "");
    }
    return new Overlay(reader.figures, reader.names);
  }

  private void add(JsonNode node, JsonNode properties) {
    JsonNode crs = node.path("crs").path("properties");
    String system = crs.path("name").asText(crs.path("code").asText(crs.path("href").asText()));
    if (!system.isBlank() && !DEGREES.matcher(system.strip()).matches()) {
      throw problem("otherSystem", Words.line(system, MAX_NAME));
    }
    JsonNode parts = node.path("coordinates");
    switch (node.path("type").asText().strip()) {
      case "FeatureCollection" -> node.path("features").forEach(one -> add(one, properties));
      case "GeometryCollection" -> node.path("geometries").forEach(one -> add(one, properties));
      case "Feature" -> {
        if (node.hasNonNull("geometry")) {
          add(node.get("geometry"), node.path("properties"));
        }
      }
      case "Point" -> point(parts, properties);
      case "MultiPoint" -> parts.forEach(one -> point(one, properties));
      case "LineString" -> figure(List.of(parts), false, properties);
      case "MultiLineString" -> parts.forEach(one -> figure(List.of(one), false, properties));
      case "Polygon" -> figure(parts, true, properties);
      case "MultiPolygon" -> parts.forEach(one -> figure(one, true, properties));
      default -> throw problem("notGeoJson", Words.line(node.path("type").asText(), MAX_NAME));
    }
  }

  private void point(JsonNode pair, JsonNode properties) {
    if (!pair.isArray() || !pair.isEmpty()) {
      Kind kind = kind(properties) == Kind.PLACE ? Kind.PLACE : Kind.OTHER;
      names.add(new Overlay.Name(kind, name(properties), spot(pair), 0, kind != Kind.PLACE));
    }
  }

  private void figure(Iterable<JsonNode> rings, boolean closed, JsonNode properties) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    List<Spot> first = List.of();
    for (JsonNode ring : rings) {
      List<Spot> spots = line(ring);
      if (spots.size() > 1) {
        first = first.isEmpty() ? spots : first;
        path.moveTo(spots.get(0).x(), spots.get(0).y());
        spots.stream().skip(1).forEach(spot -> path.lineTo(spot.x(), spot.y()));
        if (closed) {
          path.closePath();
        }
      }
    }
    if (first.isEmpty()) {
      return;
    }
    Kind kind = kind(properties);
    figures.add(new Overlay.Figure(kind, path, closed));
    String name = name(properties);
    if (!name.isEmpty()) {
      java.awt.geom.Rectangle2D box = path.getBounds2D();
      names.add(
          closed
              ? new Overlay.Name(kind, name, new Spot(box.getCenterX(), box.getCenterY()), 0, false)
              : alongLongestStretch(kind, name, first));
    }
  }

  /** A step across 180° goes the short way, unless it is a whole edge of the world. */
  private List<Spot> line(JsonNode pairs) {
    if (!pairs.isArray()) {
      throw problem("badPosition", Words.line(pairs.toString(), MAX_NAME));
    }
    List<Spot> spots = new ArrayList<>();
    Spot last = null;
    double laps = 0;
    for (JsonNode pair : pairs) {
      Spot spot = spot(pair);
      double step = last == null ? 0 : spot.x() - last.x();
      laps -= Math.abs(step) == 1 ? 0 : Math.rint(step);
      spots.add(new Spot(spot.x() + laps, spot.y()));
      last = spot;
    }
    return spots;
  }

  private Spot spot(JsonNode pair) {
    double longitude = pair.path(0).asDouble(Double.NaN);
    double latitude = pair.path(1).asDouble(Double.NaN);
    if (Math.abs(latitude) <= 90
        && Math.abs(longitude) <= 360
        && !pair.path(0).isNull()
        && !pair.path(1).isNull()) {
      return Spot.of(latitude, longitude);
    }
    String cause = "badPosition";
    if (Math.abs(latitude) > 180 || Math.abs(longitude) > 360) {
      cause = "notDegrees";
    } else if (Math.abs(latitude) > 90) {
      cause = "swapped";
    }
    throw problem(cause, Words.line(pair.toString(), MAX_NAME));
  }

  private static Overlay.Name alongLongestStretch(Kind kind, String text, List<Spot> line) {
    Spot middle = line.get(0);
    double longest = 0;
    double turn = 0;
    for (int i = 1; i < line.size(); i++) {
      Spot from = line.get(i - 1);
      double east = line.get(i).x() - from.x();
      double south = line.get(i).y() - from.y();
      if (Math.hypot(east, south) > longest) {
        longest = Math.hypot(east, south);
        middle = new Spot(from.x() + east / 2, from.y() + south / 2);
        turn = Math.toDegrees(Math.atan(south / east));
      }
    }
    return new Overlay.Name(kind, text, middle, turn, false);
  }

  private static String name(JsonNode properties) {
    return Stream.of("name", "Name", "NAME", "title")
        .map(key -> properties.path(key).asText(""))
        .filter(text -> !text.isBlank())
        .findFirst()
        .map(text -> Scripts.legible(Words.line(text, MAX_NAME)))
        .orElse("");
  }

  /** By {@code kind}, or else by OpenStreetMap's tags. */
  private static Kind kind(JsonNode properties) {
    String said = properties.path("kind").asText("").strip().replaceAll("[- ]", "_");
    for (Kind kind : Kind.values()) {
      if (kind.name().equalsIgnoreCase(said)) {
        return kind;
      }
    }
    if (properties.hasNonNull("highway")) {
      return properties.get("highway").asText().matches("(motorway|trunk|primary|secondary).*")
          ? Kind.MAIN_ROAD
          : Kind.ROAD;
    } else if (properties.path("natural").asText().equals("water")) {
      return Kind.WATER;
    }
    return Stream.of(
            Map.entry("building", Kind.BUILDING),
            Map.entry("waterway", Kind.RIVER),
            Map.entry("railway", Kind.RAIL),
            Map.entry("leisure", Kind.GREEN),
            Map.entry("natural", Kind.GREEN),
            Map.entry("landuse", Kind.LAND),
            Map.entry("place", Kind.PLACE))
        .filter(tag -> properties.hasNonNull(tag.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Kind.OTHER);
  }

  private Problem problem(String id, Object detail) {
    return new Problem(Words.of("map.file." + id, file, detail));
  }
}
