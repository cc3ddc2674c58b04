package org.mcdata.engine.client.emergency;

import java.util.List;
import java.util.Optional;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Takes what the server delivers about emergencies: alerts, their receipts, and groups' states. */
public final class AlertInbox implements SessionListener {
  private final Scheduler scheduler;
  private final Handover handover;
  private final LocalAlarms local;
  private final boolean isConsole;
  private final AlarmKeeper served;
  private final HeardStates states;

  /** Whether the server's events tell the groups' states, so that SIP need not. */
  private volatile boolean followsEvents;

  public AlertInbox(
      Scheduler scheduler,
      Handover handover,
      LocalAlarms local,
      AlarmKeeper served,
      List<GroupState> keptStates,
      boolean isConsole) {
    this.served = served;
    states = new HeardStates(keptStates);
    this.scheduler = scheduler;
    this.handover = handover;
    this.local = local;
    this.isConsole = isConsole;
  }

  public static boolean claims(Body body, McDataInfo info) {
    return body.all(MediaTypes.SIGNALLING).isEmpty() && Indications.in(info).anyPresent();
  }

  public void onMessage(Exchange exchange, Body body, McDataInfo info, Session session) {
    followsEvents = isConsole && session.hasControlRoom();
    Indications said = Indications.in(info);
    if (info.get(InfoField.ALERT_RECEIVED).orElse(false)) {
      handover.give(
          exchange::respond, listener -> listener.alertConfirmed(said.raisesAlert()), kept -> {});
      return;
    }
    McDataId from = info.caller();
    Optional<McDataId> group = info.get(InfoField.CALLING_GROUP);
    Target to = group.<Target>map(Target.ToGroup::new).orElse(new Target.ToUser(session.user()));
    Alert alert =
        new Alert(
            info.get(InfoField.ORIGINATED_BY).orElse(from),
            to,
            said.raisesAlert(),
            LocationReport.in(body).orElse(null),
            from);
    handover.give(
        exchange::respond,
        listener -> {
          if (said.alert().isPresent()) {
            hear(alert, listener);
          }
          group.ifPresent(id -> hearState(id, from, said, listener));
        },
        kept -> {});
  }

  /** On the listener's thread, for a marked message that has come in. */
  public void onUrgentMessage(ReceivedSds message, Session session, ClientListener listener) {
    followsEvents = isConsole && session.hasControlRoom();
    Sds sds = message.sds();
    // Our own server sends the alert by itself as well, and ahead of the message.
    if (sds.alert() && !session.hasControlRoom()) {
      hear(
          new Alert(message.from(), sds.to(), true, sds.position().orElse(null), message.from()),
          listener);
    }
    if (sds.urgency() != Urgency.NORMAL && isConsole && !served.serverHoldsAlarms()) {
      local.hear(message, listener);
    }
    onAccepted(message, listener);
  }

  /**
   * On the listener's thread. A marked group message starts the group's state, for its sender too.
   */
  public void onAccepted(ReceivedSds message, ClientListener listener) {
    if (message.sds().to() instanceof Target.ToGroup group) {
      hearState(group.id(), message.from(), Indications.of(message.sds().urgency()), listener);
    }
  }

  @Override
  public void up(Session session) {
    followsEvents = isConsole && session.hasControlRoom();
  }

  private void hear(Alert alert, ClientListener listener) {
    listener.alertReceived(alert);
    if (isConsole && !served.serverHoldsAlarms()) {
      local.hear(alert, listener);
    }
  }

  private void hearState(McDataId group, McDataId from, Indications said, ClientListener listener) {
    if (!followsEvents) {
      states.hear(group, from, said, scheduler.instant(), listener);
    }
  }
}
