package org.mcdata.console.people;

import org.mcdata.console.ui.Icon;
import org.mcdata.engine.model.McDataId;

/**
 * One row of the panel.
 *
 * @param fine whether there is nothing for the dispatcher to follow up
 */
public record Person(McDataId id, String name, Icon icon, String state, boolean fine) {}
