package org.mcdata.console.session;

import com.nimbusds.oauth2.sdk.id.State;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.client.AlarmDesk;
import org.mcdata.engine.client.Aliases;
import org.mcdata.engine.client.Attempt;
import org.mcdata.engine.client.Communications;
import org.mcdata.engine.client.Emergencies;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Groups;
import org.mcdata.engine.client.IpLinks;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.client.Operations;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Positions;
import org.mcdata.engine.client.Sessions;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;

/** A client whose every answer the test gives by hand. */
public final class ScriptedClient implements McDataClient {
  /** A call that waits for its answer. */
  public record Call<Q, A>(Q request, CompletableFuture<A> answer) {}

  /** A transfer that is always half done, until the test ends it. */
  public record Moving(String route, Sds offer, Path file, CompletableFuture<Outcome> outcome)
      implements Transfer {
    @Override
    public State state() {
      return outcome.isDone() ? State.ENDED : State.RUNNING;
    }

    @Override
    public long bytesDone() {
      return offer.file().orElseThrow().bytes() / 2;
    }

    @Override
    public void cancel() {
      outcome.complete(new Outcome.Refused(Refusal.CANCELLED, ""));
    }
  }

  public final List<Call<Sds, Outcome>> sends = new CopyOnWriteArrayList<>();
  public final List<Call<ReceivedSds, Outcome>> readReports = new CopyOnWriteArrayList<>();
  public final List<Call<UUID, Optional<List<Recipient>>>> counts = new CopyOnWriteArrayList<>();

  /** Each is an {@link AlarmAction}, the user who is declared for, or a group's new urgency. */
  public final List<Call<Object, Outcome>> requests = new CopyOnWriteArrayList<>();

  public final List<Call<Formation, TemporaryGroup.Preview>> previews =
      new CopyOnWriteArrayList<>();
  public final ScriptedStore store = new ScriptedStore();

  public final List<Moving> transfers = new CopyOnWriteArrayList<>();

  /** Each is a word for what was asked, such as "reject" or "open EMERGENCY". */
  public final List<Call<String, Outcome>> asked = new CopyOnWriteArrayList<>();

  public final List<Call<Map.Entry<UUID, ReleaseAction>, Outcome>> releases =
      new CopyOnWriteArrayList<>();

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
  public CompletableFuture<Attempt> sendOnce(Sds sds) {
    return send(sds).thenApply(Attempt.Decided::new);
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
    return new FileTransfers() {
      @Override
      public Transfer send(Sds offer, Path source) {
        return move("upload", offer, source);
      }

      @Override
      public Transfer sendAndKeep(Sds offer, Path source) {
        return move("upload and keep", offer, source);
      }

      @Override
      public Transfer stream(Sds offer, Path source, long bytesPerSecond) {
        return move("stream", offer, source);
      }

      @Override
      public Transfer download(ReceivedSds offer, Path target) {
        return move("download", offer.sds(), target);
      }

      @Override
      public CompletableFuture<Outcome> reject(ReceivedSds offer) {
        return call(asked, "reject");
      }

      @Override
      public CompletableFuture<Outcome> defer(ReceivedSds offer) {
        return call(asked, "defer");
      }

      @Override
      public CompletableFuture<List<ReceivedSds>> deferred() {
        return new CompletableFuture<>();
      }

      @Override
      public CompletableFuture<Outcome> withdraw(Sds offer) {
        return call(asked, "withdraw");
      }

      @Override
      public CompletableFuture<Outcome> remove(ReceivedSds offer) {
        return call(asked, "remove");
      }
    };
  }

  @Override
  public MessageStore store() {
    return store;
  }

  @Override
  public Positions positions() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Aliases aliases() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Groups groups() {
    return (Groups)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Groups.class},
            (proxy, method, arguments) -> {
              if (!method.getName().equals("preview")) {
                throw new UnsupportedOperationException();
              }
              return call(previews, (Formation) arguments[0]);
            });
  }

  @Override
  public Administration administration() {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<Profile> chooseProfile(String name) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Sessions sessions() {
    return new Sessions() {
      @Override
      public CompletableFuture<Outcome> open(Target with, Urgency urgency, boolean alert) {
        return call(asked, "open " + urgency);
      }

      @Override
      public void leave(Target with) {
        call(asked, "leave");
      }
    };
  }

  @Override
  public Operations operations() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Communications communications() {
    return new Communications() {
      @Override
      public CompletableFuture<Outcome> act(UUID communication, ReleaseAction action) {
        return call(releases, Map.entry(communication, action));
      }

      @Override
      public CompletableFuture<Outcome> actWithin(UUID subject, ReleaseAction action) {
        throw new UnsupportedOperationException();
      }

      @Override
      public CompletableFuture<Outcome> askExtension(UUID subject) {
        return call(asked, "extend " + subject);
      }

      @Override
      public CompletableFuture<Outcome> changeUrgency(
          UUID subject, Urgency urgency, boolean alert) {
        return call(asked, "change " + urgency);
      }
    };
  }

  @Override
  public CompletableFuture<Void> logOff() {
    return new CompletableFuture<>();
  }

  @Override
  public void close() {
    transfers.forEach(
        transfer -> transfer.outcome().completeExceptionally(new Problem("The client is closed.")));
  }

  private Transfer move(String route, Sds offer, Path file) {
    Moving transfer = new Moving(route, offer, file, new CompletableFuture<>());
    transfers.add(transfer);
    return transfer;
  }

  private static <Q, A> CompletableFuture<A> call(List<Call<Q, A>> calls, Q request) {
    Call<Q, A> call = new Call<>(request, new CompletableFuture<>());
    calls.add(call);
    return call.answer();
  }

  @Override
  public OffNetworkClient offNetwork(OffNetworkSettings settings) {
    throw new Problem("There is no interface.");
  }

  @Override
  public IpLinks ipLinks() {
    throw new UnsupportedOperationException("links are tested with a real server");
  }
}
