package org.mcdata.engine.model.field;

import java.util.List;
import org.mcdata.engine.model.McDataId;

/**
 * An authorised user asks this one to affiliate to some groups and to leave others (TS 23.280
 * 10.8.5.2).
 */
public record AffiliationSuggestion(
    McDataId from, List<McDataId> affiliate, List<McDataId> leave) {}
