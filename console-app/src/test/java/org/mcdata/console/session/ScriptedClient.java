package org.mcdata.console.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mcdata.engine.client.AlarmDesk;
import org.mcdata.engine.client.Communications;
import org.mcdata.engine.client.Emergencies;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Sessions;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/** A client whose every answer the test gives by hand. */
public final class ScriptedClient implements McDataClient {
  /** A call that waits for its answer. */
  public record Call<Q, A>(Q request, CompletableFuture<A> answer) {}

  public final List<Call<Sds, Outcome>> sends = new CopyOnWriteArrayList<>();
  public final List<Call<ReceivedSds, Outcome>> readReports = new CopyOnWriteArrayList<>();
  public final List<Call<UUID, Optional<List<Recipient>>>> counts = new CopyOnWriteArrayList<>();

  /** Each is an {@link AlarmAction}, the user who is declared for, or a group's new urgency. */
  public final List<Call<Object, Outcome>> requests = new CopyOnWriteArrayList<>();

  public final List<McDataId> affiliated = new CopyOnWriteArrayList<>();

  @Override
  public CompletableFuture<Void> ready() {
    return new CompletableFuture<>();
  }

  @Override
  public Sds compose(Target to, List<Payload> payloads) {
    return Sds.of(to, Desk.NOW, payloads);
  }

  @Override
  public CompletableFuture<Outcome> send(Sds sds) {
    return call(sends, sds);
  }

  @Override
  public CompletableFuture<Outcome> markRead(ReceivedSds message) {
    return call(readReports, message);
  }

  @Override
  public CompletableFuture<Set<McDataId>> affiliate(McDataId group) {
    affiliated.add(group);
    return CompletableFuture.completedFuture(Set.copyOf(affiliated));
  }

  @Override
  public CompletableFuture<Set<McDataId>> leave(McDataId group) {
    affiliated.remove(group);
    return CompletableFuture.completedFuture(Set.copyOf(affiliated));
  }

  @Override
  public CompletableFuture<Optional<List<Recipient>>> recipientsOf(UUID messageId) {
    return call(counts, messageId);
  }

  @Override
  public Emergencies emergencies() {
    throw new UnsupportedOperationException();
  }

  @Override
  public AlarmDesk alarms() {
    return new AlarmDesk() {
      @Override
      public CompletableFuture<Outcome> act(UUID alarm, AlarmAction action) {
        return call(requests, action);
      }

      @Override
      public CompletableFuture<Outcome> declare(
          McDataId user, McDataId group, String reason, Position position) {
        return call(requests, user);
      }

      @Override
      public CompletableFuture<Outcome> setGroupState(
          McDataId group, Urgency urgency, String reason) {
        return call(requests, urgency);
      }
    };
  }

  @Override
  public FileTransfers files() {
    throw new UnsupportedOperationException("files");
  }

  @Override
  public Sessions sessions() {
    throw new UnsupportedOperationException("sessions");
  }

  @Override
  public Communications communications() {
    throw new UnsupportedOperationException("communications");
  }

  @Override
  public CompletableFuture<Void> logOff() {
    return new CompletableFuture<>();
  }

  @Override
  public void close() {}

  private static <Q, A> CompletableFuture<A> call(List<Call<Q, A>> calls, Q request) {
    Call<Q, A> call = new Call<>(request, new CompletableFuture<>());
    calls.add(call);
    return call.answer();
  }
}
