package org.mcdata.console.archive;

import org.mcdata.engine.model.store.StoredObject;

/**
 * A row of a search.
 *
 * @param gone whether it has since been deleted, or has stopped matching
 */
record Found(StoredObject object, boolean gone) {}
