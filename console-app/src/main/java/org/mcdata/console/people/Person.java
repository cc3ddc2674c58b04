package org.mcdata.console.people;

import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Icon;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Unit;

/**
 * One row of the panel.
 *
 * @param fine whether there is nothing for the dispatcher to follow up
 * @param aliases those that they hold, or empty
 */
public record Person(
    McDataId id,
    String name,
    Icon icon,
    String state,
    boolean fine,
    String aliases,
    Unit.@Nullable Doing doing) {}
