package org.mcdata.engine.client.sds;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Takes the messages and reports that the server delivers, and drops repeats. */
public final class Inbox {
  private static final int MAX_REMEMBERED = 10_000;

  private final Handover handover;
  private final UrgentListener urgent;
  private final Reporter reporter;
  private final Conversations conversations;
  private final Map<ApplicationId, Consumer<ReceivedSds>> applications;

  /** Message keys and reports. Touched only by the listener's calls, which come one at a time. */
  private final Set<Record> seen = Collections.newSetFromMap(new Recent<>(MAX_REMEMBERED));

  private @Nullable Gatherer<Arrival> gatherer;

  private record Arrival(Consumer<SipResponse> answer, ReceivedSds message) {}

  /** Hears of a marked message on the listener's thread, before the program does. */
  public interface UrgentListener {
    void on(ReceivedSds message, Session session, ClientListener listener);
  }

  public Inbox(
      Handover handover,
      Reporter reporter,
      Conversations conversations,
      Map<ApplicationId, Consumer<ReceivedSds>> applications,
      UrgentListener urgent) {
    this.urgent = urgent;
    this.handover = handover;
    this.reporter = reporter;
    this.conversations = conversations;
    this.applications = applications;
  }

  /** From now on, ordinary messages go to the program in lots. */
  public void gatherOn(Scheduler loop) {
    gatherer = new Gatherer<>(loop, this::takeLot);
  }

  /** A message as its info body addresses and marks it. */
  public static ReceivedSds received(
      McDataInfo info,
      @Nullable McDataId stated,
      Session session,
      Function<Target, Sds> addressed) {
    Sds plain =
        addressed
            .apply(
                info.get(InfoField.CALLING_GROUP)
                    .<Target>map(Target.ToGroup::new)
                    .orElse(new Target.ToUser(session.user())))
            .withAliasing(info.aliasing());
    Indications marks = Indications.in(info);
    return new ReceivedSds(
        caller(info, stated),
        marks.raisesAlert() ? plain.withAlert() : plain.marked(marks.urgency()));
  }

  public void onMessage(Consumer<SipResponse> answer, Body body, McDataInfo info, Session session) {
    McDataId self = session.user();
    List<Signalling> signalling = Signalling.allIn(body);
    Refused.unless(!signalling.isEmpty(), Refusal.BODY_MISSING);
    if (signalling.get(0) instanceof SdsSignalling sds) {
      List<Payload> payloads =
          body.all(MediaTypes.PAYLOAD).stream()
              .flatMap(part -> DataPayload.decode(part).payloads().stream())
              .toList();
      Refused.unless(
          !payloads.isEmpty() && payloads.size() <= Sds.MAX_PAYLOADS, Refusal.BODY_MISSING);
      take(answer, received(info, sds.sender(), session, to -> sds.toSds(to, payloads)), session);
    } else {
      takeReports(
          answer,
          signalling.stream()
              .filter(DispositionNotification.class::isInstance)
              .map(part -> report((DispositionNotification) part, info, self))
              .toList());
    }
  }

  public boolean hasTakerFor(ReceivedSds message) {
    return message.sds().application() == null
        || applications.containsKey(message.sds().application());
  }

  public void take(Consumer<SipResponse> answer, ReceivedSds message, Session session) {
    ApplicationId application = message.sds().application();
    Consumer<ReceivedSds> handler = application == null ? null : applications.get(application);
    if (!hasTakerFor(message)) {
      // Dropped, and not reported as delivered. The user's other devices have it too.
      answer.accept(SipResponse.OK);
      return;
    }
    if (gatherer != null) {
      if (handler == null && !message.sds().isUrgent() && message.sds().file().isEmpty()) {
        gatherer.add(new Arrival(answer, message));
        return;
      }
      gatherer.flush();
    }
    reporter.arriving(message);
    handover.give(
        answer,
        listener -> {
          if (!seen.contains(MessageKey.of(message))) {
            conversations.note(message.replyTarget(), message.sds());
            if (message.sds().isUrgent()) {
              urgent.on(message, session, listener);
            }
            (handler != null ? handler : (Consumer<ReceivedSds>) listener::messageReceived)
                .accept(message);
            seen.add(MessageKey.of(message));
          }
        },
        kept -> report(message, kept));
  }

  private void takeLot(List<Arrival> lot) {
    List<ReceivedSds> messages = lot.stream().map(Arrival::message).toList();
    messages.forEach(reporter::arriving);
    handover.give(
        response -> lot.forEach(arrival -> arrival.answer().accept(response)),
        listener -> {
          Map<MessageKey, ReceivedSds> fresh = new LinkedHashMap<>();
          messages.stream()
              .filter(message -> !seen.contains(MessageKey.of(message)))
              .forEach(message -> fresh.putIfAbsent(MessageKey.of(message), message));
          if (!fresh.isEmpty()) {
            fresh
                .values()
                .forEach(message -> conversations.note(message.replyTarget(), message.sds()));
            listener.messagesReceived(List.copyOf(fresh.values()));
            fresh.keySet().forEach(seen::add);
          }
        },
        kept -> messages.forEach(message -> report(message, kept)));
  }

  private void report(ReceivedSds message, boolean kept) {
    if (kept) {
      reporter.kept(message);
    } else {
      reporter.notKept(message);
    }
  }

  private void takeReports(Consumer<SipResponse> answer, List<Report> reports) {
    handover.give(
        answer,
        listener -> {
          List<Report> fresh = reports.stream().filter(report -> !seen.contains(report)).toList();
          if (!fresh.isEmpty()) {
            listener.reportsReceived(fresh);
            fresh.forEach(seen::add);
          }
        },
        kept -> {});
  }

  private static Report report(
      DispositionNotification notification, McDataInfo info, McDataId self) {
    McDataId author = notification.author() != null ? notification.author() : info.caller();
    boolean onlyStored =
        notification.disposition() == Disposition.DELIVERED
            && info.get(InfoField.DEPOSITED).orElse(false);
    return new Report(
        info.get(InfoField.CALLED_PARTY).orElse(self),
        notification.messageId(),
        author,
        onlyStored ? Disposition.STORED : notification.disposition(),
        notification.time());
  }

  private static McDataId caller(McDataInfo info, @Nullable McDataId otherwise) {
    return otherwise == null ? info.caller() : info.get(InfoField.CALLING_USER).orElse(otherwise);
  }
}
