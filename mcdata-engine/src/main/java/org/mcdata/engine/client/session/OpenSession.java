package org.mcdata.engine.client.session;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.media.Engagement;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaMessages;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** One SDS session that this device is in, or is asking for. */
final class OpenSession extends Engagement {
  private final SessionKeeper keeper;
  private final Session link;
  private final boolean own;
  private final MediaMessages reader =
      new MediaMessages(SessionKeeper.MAX_MESSAGE_BYTES, this::take);
  private final CompletableFuture<SipResponse> opened = new CompletableFuture<>();
  private final Recent<UUID, Boolean> received = new Recent<>();

  /** Who has marked it. Within a session a message has no mark of its own. */
  private final Map<McDataId, Urgency> marks = new HashMap<>();

  /** The aliases under which its originator opened it, which hold for all that they send in it. */
  private final Map<McDataId, Aliasing> aliases = new HashMap<>();

  private DataSession.State state = DataSession.State.OPENING;
  private Urgency urgency = Urgency.NORMAL;

  OpenSession(
      SessionKeeper keeper, Engagements all, Session link, Call call, Target with, boolean own) {
    super(all, call, UUID.randomUUID(), with);
    this.keeper = keeper;
    this.link = link;
    this.own = own;
  }

  CompletableFuture<SipResponse> begin(McDataId by, McDataInfo info) {
    aliases.put(by, info.aliasing());
    engage();
    onUrgency(Optional.of(by), Indications.in(info).rank());
    return opened;
  }

  /** A message that needs anything said about it goes by itself. */
  boolean takes(Sds sds) {
    return state == DataSession.State.OPEN
        && with.equals(sds.to())
        && !sds.alert()
        && sds.aliasing().equals(aliases.getOrDefault(link.user(), Aliasing.NONE))
        && sds.reporters().isEmpty()
        && sds.urgency() == marks.getOrDefault(link.user(), Urgency.NORMAL);
  }

  boolean brought(ReceivedSds message) {
    return state == DataSession.State.OPEN
        && with.equals(message.replyTarget())
        && received.find(message.sds().messageId()).isPresent();
  }

  CompletableFuture<SipResponse> send(List<Part> parts) {
    return MediaMessages.send(call, parts);
  }

  void leave() {
    hangUp(Reason.NONE);
    onEnded(Call.End.refused(SipResponse.of(Refusal.CANCELLED)));
  }

  @Override
  public void progressed(SipResponse provisional) {
    if (provisional.status() == SipResponse.QUEUED.status() && state == DataSession.State.OPENING) {
      enter(DataSession.State.QUEUED, "");
    }
  }

  @Override
  public void connected() {
    enter(DataSession.State.OPEN, "");
    opened.complete(SipResponse.OK);
  }

  @Override
  public Incoming receive(String contentType, long size) {
    return reader.receive(contentType, size);
  }

  @Override
  protected void onUrgency(Optional<McDataId> by, Urgency now) {
    if (now == Urgency.NORMAL) {
      marks.clear();
      urgency = now;
    } else {
      by.ifPresent(user -> marks.put(user, now));
      urgency = Collections.max(List.of(urgency, now));
    }
    enter(state, "");
  }

  @Override
  protected void onEnded(Call.End end) {
    keeper.forget(this);
    enter(DataSession.State.ENDED, end.isBreak() ? "" : end.reason().text());
    opened.complete(
        end.refusal().isSuccess() ? SipResponse.of(Refusal.UNREACHABLE) : end.refusal());
  }

  private void enter(DataSession.State next, String reason) {
    state = next;
    keeper.tell(new DataSession(subject, with, own, state, urgency, reason));
  }

  private CompletableFuture<SipResponse> take(Body body) {
    McDataInfo info =
        McDataInfo.EMPTY.with(
            with instanceof Target.ToGroup ? InfoField.CALLING_GROUP : InfoField.CALLING_USER,
            with instanceof Target.ToAlias ? null : with.id());
    if (Signalling.allIn(body).stream().findFirst().orElse(null) instanceof SdsSignalling message) {
      received.put(message.messageId(), true);
      McDataId sender = with instanceof Target.ToUser ? with.id() : message.sender();
      info =
          Indications.marking(
              info.with(aliases.getOrDefault(sender, Aliasing.NONE)),
              sender == null ? Urgency.NORMAL : marks.getOrDefault(sender, Urgency.NORMAL),
              false);
    }
    return keeper.deliver(body, info, link);
  }
}
