package org.mcdata.console.exercise;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.Backfill;

/** Sets down a story that is over, as the archive would have kept it. */
final class Chronicle {
  private static final Party CONTROL =
      new Party(TrainingSite.DISPATCHER, TrainingSite.DISPATCHER_NAME, false);

  private final List<Backfill.Past> history = new ArrayList<>();
  private final Map<Group, UUID> conversations = new EnumMap<>(Group.class);
  private Instant now;
  private @Nullable McDataId notReading;

  Chronicle(Instant start) {
    now = start;
  }

  Stream<Backfill.Past> told() {
    return history.stream();
  }

  Chronicle after(int seconds) {
    now = now.plusSeconds(seconds);
    return this;
  }

  /** The next message reaches this crew's radio, and no further. */
  Chronicle unreadBy(Unit crew) {
    notReading = crew.id();
    return this;
  }

  void controlTells(Group group, String text) {
    send(CONTROL, group, new Payload.Text(text), Urgency.NORMAL, null);
  }

  void says(Unit crew, Group group, String text) {
    send(party(crew), group, new Payload.Text(text), Urgency.NORMAL, null);
  }

  void calls(Unit crew, Group group, String text) {
    send(party(crew), group, new Payload.Text(text), Urgency.EMERGENCY, null);
  }

  void shows(Unit crew, Group group, Path file, String caption) {
    send(
        party(crew),
        group,
        FileTransfers.describe(file).describedAs(caption),
        Urgency.NORMAL,
        file);
  }

  Matter matter(Unit crew, Group group, Urgency urgency, String file) {
    return new Matter(party(crew), party(group), urgency, file);
  }

  /** An alarm or a communication, whose steps belong together. */
  final class Matter {
    private final UUID id = UUID.randomUUID();
    private final Party crew;
    private final Party group;
    private final Urgency urgency;
    private final String file;

    private Matter(Party crew, Party group, Urgency urgency, String file) {
      this.crew = crew;
      this.group = group;
      this.urgency = urgency;
      this.file = file;
    }

    void raisedAt(Position position) {
      add(crew, StoredObject.Step.ALARM_RAISED, "", position, null);
    }

    void byCrew(StoredObject.Step step) {
      add(crew, step, "", null, null);
    }

    void byControl(StoredObject.Step step, String reason) {
      add(CONTROL, step, reason, null, null);
    }

    void closed(String note) {
      add(CONTROL, StoredObject.Step.ALARM_CLOSED, note, null, Resolution.REAL);
    }

    private void add(
        Party by,
        StoredObject.Step step,
        String text,
        @Nullable Position position,
        @Nullable Resolution resolution) {
      StoredObject.Event event =
          new StoredObject.Event(step, urgency, crew, id, text, file, position, null, resolution);
      history.add(new Backfill.Past(now, by, group, event, Set.of(), List.of(), null));
    }
  }

  private void send(
      Party from, Group group, Payload payload, Urgency urgency, @Nullable Path file) {
    List<Party> members =
        Stream.concat(Stream.of(CONTROL), group.members().stream().sorted().map(Chronicle::party))
            .toList();
    List<Receipt> receipts = new ArrayList<>();
    for (Party member : members) {
      if (member.id().equals(notReading)) {
        receipts.add(new Receipt(member, true, DeliveryState.DELIVERED, now.plusSeconds(1)));
      } else if (!member.equals(from)) {
        DeliveryState state = file == null ? DeliveryState.READ : DeliveryState.DOWNLOADED;
        receipts.add(
            new Receipt(
                member,
                true,
                state,
                now.plusSeconds(2 + (history.size() + 3 * receipts.size()) % 7)));
      }
    }
    notReading = null;
    Sds sds =
        Sds.of(group.target(), now, List.of(payload))
            .inConversation(conversations.computeIfAbsent(group, key -> UUID.randomUUID()))
            .asking(
                file == null ? DispositionRequest.DELIVERY_AND_READ : DispositionRequest.DELIVERY)
            .marked(urgency);
    history.add(
        new Backfill.Past(
            now,
            from,
            party(group),
            new StoredObject.Message(sds),
            members.stream().map(Party::id).collect(Collectors.toSet()),
            receipts,
            file));
  }

  private static Party party(Unit crew) {
    return new Party(crew.id(), crew.callSign(), false);
  }

  private static Party party(Group group) {
    return new Party(group.target().id(), group.displayName(), true);
  }
}
