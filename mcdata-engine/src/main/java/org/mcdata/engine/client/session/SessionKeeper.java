package org.mcdata.engine.client.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Sessions;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.client.media.MediaLine;
import org.mcdata.engine.client.sds.Inbox;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaMessages;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** This device's sessions, and the large messages that come to it. */
public final class SessionKeeper implements Sessions {
  /** The most that a DATA PAYLOAD can hold. */
  static final int MAX_MESSAGE_BYTES = Sds.MAX_PAYLOADS * Payload.MAX_BYTES;

  private final Calls calls;
  private final Callbacks callbacks;
  private final MediaLine line;
  private final Engagements engagements;
  private final OwnEmergency own;
  private final Supplier<Aliasing> speaking;
  private final Inbox inbox;
  private final List<OpenSession> sessions = new ArrayList<>();

  public SessionKeeper(
      Calls calls,
      Callbacks callbacks,
      MediaLine line,
      Engagements engagements,
      OwnEmergency own,
      Supplier<Aliasing> speaking,
      Inbox inbox) {
    this.speaking = speaking;
    this.calls = calls;
    this.callbacks = callbacks;
    this.line = line;
    this.engagements = engagements;
    this.own = own;
    this.inbox = inbox;
    line.add(RequestType.SESSION, this::join);
    line.add(RequestType.SDS, this::takeStandalone);
  }

  @Override
  public CompletableFuture<Outcome> open(Target with, Urgency urgency, boolean alert) {
    McDataInfo marks =
        Indications.marking(
            McDataInfo.EMPTY.with(speaking.get()), own.starting(with, urgency, alert), alert);
    return calls.whileUp(
        link ->
            ask(link, with, marks)
                // The pre-established session was taken at that moment.
                .thenCompose(
                    answer ->
                        answer.equals(MsrpSession.CUT_SHORT)
                            ? ask(link, with, marks)
                            : CompletableFuture.completedFuture(answer))
                .thenApply(Outcomes::of));
  }

  @Override
  public void leave(Target with) {
    calls.onLoop(
        () -> {
          with(with).forEach(OpenSession::leave);
          return CompletableFuture.completedFuture(true);
        });
  }

  /** Empty if no session takes it. */
  Optional<CompletableFuture<SipResponse>> send(Sds sds, List<Part> parts) {
    return sessions.stream()
        .filter(session -> session.takes(sds))
        .findFirst()
        .map(session -> session.send(parts));
  }

  /** Empty unless the message came in a session that is still open. */
  public Optional<CompletableFuture<SipResponse>> report(ReceivedSds message, Part notification) {
    return sessions.stream()
        .filter(session -> session.brought(message))
        .findFirst()
        .map(session -> session.send(List.of(notification)));
  }

  void forget(OpenSession session) {
    sessions.remove(session);
  }

  void tell(DataSession state) {
    callbacks.tell(listener -> listener.sessionChanged(state));
  }

  CompletableFuture<SipResponse> deliver(Body body, McDataInfo info, Session link) {
    CompletableFuture<SipResponse> answer = new CompletableFuture<>();
    inbox.onMessage(answer::complete, body, info, link);
    return answer;
  }

  private List<OpenSession> with(Target target) {
    return sessions.stream().filter(session -> session.with().equals(target)).toList();
  }

  private CompletableFuture<SipResponse> ask(Session link, Target with, McDataInfo marks) {
    Optional<OpenSession> existing = with(with).stream().findFirst();
    if (existing.isPresent()) {
      return Indications.in(marks).isUrgent()
          ? existing.get().change(link, marks)
          : CompletableFuture.completedFuture(SipResponse.OK);
    }
    Call call =
        line.start(
            link,
            RequestType.SESSION,
            with,
            marks,
            MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV),
            List.of());
    return add(link, call, with, true).begin(link.user(), marks);
  }

  private void join(Session link, Body invitation, Supplier<Call> caller) {
    McDataInfo info = McDataInfo.in(invitation);
    McDataId from = info.caller();
    Call call = caller.get();
    add(
            link,
            call,
            info.get(InfoField.CALLING_GROUP)
                .<Target>map(Target.ToGroup::new)
                .orElse(new Target.ToUser(from)),
            false)
        .begin(from, info);
    call.accept(SipResponse.OK);
  }

  private OpenSession add(Session link, Call call, Target with, boolean isOwn) {
    OpenSession session = new OpenSession(this, engagements, link, call, with, isOwn);
    sessions.add(session);
    return session;
  }

  private void takeStandalone(Session link, Body invitation, Supplier<Call> caller) {
    McDataInfo info = McDataInfo.in(invitation);
    MediaMessages reader = new MediaMessages(MAX_MESSAGE_BYTES, body -> deliver(body, info, link));
    Call call = caller.get();
    call.listen(
        new Call.Listener() {
          @Override
          public Incoming receive(String contentType, long size) {
            return reader.receive(contentType, size);
          }

          @Override
          public void ended(Call.End end) {}
        });
    call.accept(SipResponse.OK);
  }
}
