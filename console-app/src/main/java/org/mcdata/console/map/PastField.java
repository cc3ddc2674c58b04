package org.mcdata.console.map;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.List;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.model.field.Unit;

/**
 * The field at a moment that is past, as far as some tracks tell. Nothing is guessed between fixes.
 */
final class PastField implements FieldPicture, InstantSource {
  private static final Duration TRAIL = Duration.ofMinutes(10);

  /** The history notes a unit that stands still only this often, though it went on reporting. */
  private static final Duration STANDING = Duration.ofMinutes(1);

  private final FieldPicture present;
  private List<Track> tracks = List.of();
  private List<Distress> alarms = List.of();
  private Instant moment = Instant.EPOCH;

  PastField(FieldPicture present) {
    this.present = present;
  }

  void use(List<Track> loaded) {
    tracks = loaded;
  }

  void moveTo(Instant then, List<Distress> openThen) {
    moment = then;
    alarms = openThen;
  }

  /** Where each had been in the minutes before. */
  List<Track> trails() {
    return tracks.stream()
        .map(
            track ->
                new Track(
                    track.user(),
                    track
                        .fixes()
                        .subList(countBy(track, moment.minus(TRAIL)), countBy(track, moment))))
        .toList();
  }

  @Override
  public Instant instant() {
    return moment;
  }

  @Override
  public Collection<Unit> units() {
    return tracks.stream()
        .filter(track -> countBy(track, moment) > 0)
        .map(
            track ->
                new Unit(
                    track.user(),
                    track.fixes().get(countBy(track, moment) - 1),
                    null,
                    List.of(),
                    null))
        .toList();
  }

  @Override
  public List<Distress> alarms() {
    return alarms;
  }

  @Override
  public String nameOf(McDataId user) {
    return present.nameOf(user);
  }

  @Override
  public Duration staleAfter() {
    return present.staleAfter().plus(STANDING);
  }

  /** How many of its fixes had been taken by then. */
  private static int countBy(Track track, Instant then) {
    int low = 0;
    int high = track.fixes().size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (track.fixes().get(middle).at().isAfter(then)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
