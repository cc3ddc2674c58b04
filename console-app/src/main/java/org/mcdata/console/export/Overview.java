package org.mcdata.console.export;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;

/** The top of a report: how much it holds, and how each alarm was handled. */
final class Overview {
  private static final int MAX_ALARMS = 100;

  private final Times times;
  private final Map<StoredObject.Kind, Long> counts = new EnumMap<>(StoredObject.Kind.class);
  private final Map<UUID, Handling> alarms = new LinkedHashMap<>();
  private boolean moreAlarms;
  private long filesLost;

  /** The first of each step that matters. */
  private static final class Handling {
    final String whose;
    Urgency urgency = Urgency.NORMAL;
    @Nullable Item raised;
    @Nullable Item acknowledged;
    @Nullable Item closed;

    Handling(String whose) {
      this.whose = whose;
    }
  }

  Overview(Times times) {
    this.times = times;
  }

  void add(Item item) {
    counts.merge(item.object().content().kind(), 1L, Long::sum);
    filesLost += item.lost().isEmpty() ? 0 : 1;
    if (item.object().content() instanceof StoredObject.Event event) {
      switch (event.step()) {
        case ALARM_RAISED, ALARM_DECLARED ->
            note(event, alarm -> alarm.raised = requireNonNullElse(alarm.raised, item));
        case ALARM_ACKNOWLEDGED ->
            note(event, alarm -> alarm.acknowledged = requireNonNullElse(alarm.acknowledged, item));
        case ALARM_CLOSED -> note(event, alarm -> alarm.closed = item);
        default -> {}
      }
    }
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }

  String contents() {
    List<String> parts = new ArrayList<>();
    counts.forEach((kind, count) -> parts.add(Texts.of("count", kind, count)));
    if (filesLost > 0) {
      parts.add(Texts.of("count.lost", filesLost));
    }
    return isEmpty() ? Texts.of("count.none") : String.join(", ", parts);
  }

  void writeAlarms(Html html) throws IOException {
    if (alarms.isEmpty()) {
      return;
    }
    html.element("h2", Texts.of("alarms"))
        .markup("<table>")
        .headings("alarm", "raised", "acknowledged", "closed");
    for (Handling alarm : alarms.values()) {
      html.markup("<tr><td>").mark(alarm.urgency).element("div", alarm.whose).markup("</td>");
      step(html, alarm.raised, null);
      step(html, alarm.acknowledged, alarm.raised);
      step(html, alarm.closed, null);
      html.markup("</tr>\n");
    }
    html.markup("</table>\n")
        .element("p class=note", moreAlarms ? Texts.of("alarms.more", MAX_ALARMS) : "");
  }

  private void note(StoredObject.Event event, Consumer<Handling> step) {
    if (event.matter() == null || event.about() == null) {
      return;
    }
    if (alarms.size() == MAX_ALARMS && !alarms.containsKey(event.matter())) {
      moreAlarms = true;
      return;
    }
    String whose = event.about().name();
    Handling alarm = alarms.computeIfAbsent(event.matter(), id -> new Handling(whose));
    alarm.urgency = Collections.max(List.of(alarm.urgency, event.urgency()));
    step.accept(alarm);
  }

  /** A step may lie outside the search, so its absence does not say that it never happened. */
  private void step(Html html, @Nullable Item step, @Nullable Item since) throws IOException {
    if (step == null) {
      html.element("td class=note", Texts.of("alarms.absent"));
      return;
    }
    String who = step.sender();
    if (since != null) {
      Duration wait = Duration.between(since.object().at(), step.object().at());
      who = Texts.of("alarms.after", who, wait.toMinutes(), wait.toSecondsPart());
    }
    if (step.object().content() instanceof StoredObject.Event event && event.resolution() != null) {
      who = Texts.of("closed", event.resolution(), who + ',');
    }
    html.markup("<td>")
        .element("a href=#n" + step.number(), times.full(step.object().at()))
        .element("div", who)
        .markup("</td>");
  }
}
