package org.mcdata.console.map;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.Zone;

/** What is known of the field at one time. */
interface FieldPicture {

  Collection<Unit> units();

  /** Of two that are equally grave, the older first. */
  List<Distress> alarms();

  String nameOf(McDataId user);

  Duration staleAfter();

  default List<Zone> zones() {
    return List.of();
  }

  /** Oldest first. */
  default List<Zone.Crossing> crossings() {
    return List.of();
  }

  default String aliasesOf(McDataId user) {
    return "";
  }

  /** Why the picture is not whole, or empty. */
  default String caveat() {
    return "";
  }

  static FieldPicture of(Session session) {
    return new Present(session);
  }

  /** The field now, as the server has last told it. */
  record Present(Session session) implements FieldPicture {
    @Override
    public Collection<Unit> units() {
      return session.field().units();
    }

    @Override
    public List<Distress> alarms() {
      return session.alarms().all().stream()
          .filter(Alarm::isOpen)
          .sorted(Alarm.BY_URGENCY_AND_AGE)
          .map(Distress::of)
          .toList();
    }

    @Override
    public String nameOf(McDataId user) {
      return session.state().directory().nameOf(user);
    }

    @Override
    public Duration staleAfter() {
      return session.field().settings().staleAfter();
    }

    @Override
    public List<Zone> zones() {
      return session.field().zones();
    }

    @Override
    public List<Zone.Crossing> crossings() {
      return session.field().crossings();
    }

    @Override
    public String aliasesOf(McDataId user) {
      return session.field().aliasesOf(user);
    }

    @Override
    public String caveat() {
      if (!session.state().directory().may(Permission.SEE_LOCATION)) {
        return Words.of("map.noRight");
      }
      return session.field().isCurrent() ? "" : Words.of("map.notCurrent");
    }
  }
}
