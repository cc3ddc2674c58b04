package org.mcdata.engine.model.store;

/**
 * One page of a search.
 *
 * @param maxEntries more than {@link #MAX_PAGE} gives that many
 * @param fromCursor that of the page before, or empty for the first
 */
public record Selection(Criteria criteria, boolean oldestFirst, int maxEntries, String fromCursor) {
  public static final int MAX_PAGE = 200;

  public Selection {
    if (maxEntries < 1) {
      throw new IllegalArgumentException("maxEntries must be 1 or more");
    }
    maxEntries = Math.min(maxEntries, MAX_PAGE);
  }

  public static Selection newest(Criteria criteria, int most) {
    return new Selection(criteria, false, most, "");
  }

  public static Selection oldest(Criteria criteria, int most) {
    return new Selection(criteria, true, most, "");
  }

  public Selection after(Page page) {
    return new Selection(criteria, oldestFirst, maxEntries, page.cursor());
  }
}
