package org.mcdata.console.archive;

import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Criteria;

/**
 * What the user is looking for.
 *
 * @param last how far back from now, in place of the criteria's own span
 */
record Query(Criteria criteria, @Nullable Duration last) {
  static final Query ANY = new Query(Criteria.ANY, null);

  Query with(UnaryOperator<Criteria> change) {
    return new Query(change.apply(criteria), last);
  }

  Query during(@Nullable Instant from, @Nullable Instant until) {
    return new Query(criteria.between(from, until), null);
  }

  Query inLast(Duration reach) {
    return new Query(criteria.between(null, null), reach);
  }

  /** Only its folder. */
  Query cleared() {
    return ANY.with(any -> any.in(criteria.folder()));
  }

  Criteria at(Instant now) {
    return last == null ? criteria : criteria.between(now.minus(last), null);
  }
}
