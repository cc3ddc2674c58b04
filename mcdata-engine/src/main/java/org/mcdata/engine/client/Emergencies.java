package org.mcdata.engine.client;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.UnitCriteria;

/**
 * What any user can do in an emergency (TS 23.282 7.10). Each request goes ahead of ordinary ones,
 * and waits for the link as {@link McDataClient#send} does.
 *
 * <p>Raising an alert or sending an emergency message puts this device into the user's own
 * emergency state, in which all that it sends is marked so. Nobody else can end that state.
 */
public interface Emergencies {
  /**
   * Presses the red button. Acceptance means that the server has it, not that anyone has seen it.
   *
   * @param to null for the profile's default, or failing that a group that the server chooses
   */
  CompletableFuture<Outcome> raiseAlert(@Nullable Target to, @Nullable Position position);

  /**
   * The same for an ad hoc group of whoever meets the criteria, now or while the alert lasts (TS
   * 23.282 7.10a). If the server cannot form that group, it raises an ordinary alert.
   */
  CompletableFuture<Outcome> raiseAdHocAlert(UnitCriteria criteria, @Nullable Position position);

  /**
   * Cancels the user's alert and leaves their own emergency state.
   *
   * @param to null for wherever the alert went
   * @param endGroupEmergency whether to end the group's emergency too; then both happen or neither
   */
  CompletableFuture<Outcome> cancelAlert(@Nullable Target to, boolean endGroupEmergency);

  /** Leaves the user's own emergency state, and changes nothing at the server. */
  void leaveOwnEmergency();

  /** Ends a group's emergency or imminent peril, which whoever started it may do. */
  CompletableFuture<Outcome> endGroupState(McDataId group);
}
