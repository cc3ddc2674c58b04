package org.mcdata.store.console;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;

/**
 * A search of the archive that the user has named.
 *
 * @param last how far back from the moment of searching it looks, in place of the criteria's span
 */
public record SavedSearch(
    String name, McDataId account, Criteria criteria, @Nullable Duration last) {}
