package org.mcdata.engine.model.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.DeliveryState;

/**
 * What is known of one recipient's copy.
 *
 * @param asked whether the sender asked them for reports. If not, silence says nothing
 * @param at by the recipient's clock, when they reported that state; null if they have not
 */
public record Receipt(Party recipient, boolean asked, DeliveryState state, @Nullable Instant at) {}
