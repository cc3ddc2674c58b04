package org.mcdata.engine.server.search;

import java.util.List;

/**
 * One page of what the index found.
 *
 * @param mark the last change that the index held
 */
public record Hits(List<Hit> hits, boolean more, int total, long mark) {
  /** An object's ID, and the time or the change by which it was sorted. */
  public record Hit(long order, long id) {}
}
