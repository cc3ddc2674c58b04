package org.mcdata.engine.wire.xml;

import java.util.Optional;
import org.mcdata.engine.model.Urgency;

/** The emergency indications of an info body. Each may be true, false or absent. */
public record Indications(
    Optional<Boolean> alert, Optional<Boolean> emergency, Optional<Boolean> imminentPeril) {
  public static Indications of(Urgency urgency) {
    return in(marking(McDataInfo.EMPTY, urgency, false));
  }

  public static Indications in(McDataInfo info) {
    return new Indications(
        info.get(InfoField.ALERT).or(() -> info.get(InfoField.AD_HOC_ALERT)),
        info.get(InfoField.EMERGENCY).or(() -> info.get(InfoField.AD_HOC_EMERGENCY)),
        info.get(InfoField.IMMINENT_PERIL));
  }

  /** The field that tells of this state. */
  public static InfoField<Boolean> fieldFor(Urgency state) {
    return state == Urgency.EMERGENCY ? InfoField.EMERGENCY : InfoField.IMMINENT_PERIL;
  }

  /** Marks a message. An ordinary one gets no indication at all. */
  public static McDataInfo marking(McDataInfo info, Urgency urgency, boolean alert) {
    McDataInfo alerted = alert ? info.with(InfoField.ALERT, true) : info;
    return urgency == Urgency.NORMAL ? alerted : alerted.with(fieldFor(urgency), true);
  }

  public Indications withoutAlert() {
    return new Indications(Optional.empty(), emergency, imminentPeril);
  }

  public boolean anyPresent() {
    return alert.isPresent() || emergency.isPresent() || imminentPeril.isPresent();
  }

  public boolean raisesAlert() {
    return alert.orElse(false);
  }

  public boolean cancelsAlert() {
    return !alert.orElse(true);
  }

  public Urgency urgency() {
    if (emergency.orElse(false)) {
      return Urgency.EMERGENCY;
    }
    return imminentPeril.orElse(false) ? Urgency.IMMINENT_PERIL : Urgency.NORMAL;
  }

  /** An alert ranks as an emergency. */
  public Urgency rank() {
    return raisesAlert() ? Urgency.EMERGENCY : urgency();
  }

  public boolean isUrgent() {
    return raisesAlert() || urgency() != Urgency.NORMAL;
  }

  /** Imminent peril goes with neither emergency nor an alert (TS 23.282 7.4.2.1). */
  public boolean isContradictory() {
    return imminentPeril.orElse(false) && (emergency.orElse(false) || raisesAlert());
  }

  public boolean ends(Urgency state) {
    return state != Urgency.NORMAL
        && !(state == Urgency.EMERGENCY ? emergency : imminentPeril).orElse(true);
  }
}
