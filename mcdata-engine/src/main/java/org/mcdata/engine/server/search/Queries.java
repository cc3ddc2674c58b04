package org.mcdata.engine.server.search;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.document.LongField;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.SearchText;
import org.mcdata.engine.server.messagestore.StoredBody;

/** The questions that the index is asked. They are built of terms, so no text is ever parsed. */
public final class Queries {
  private static final Instant EARLIEST = Instant.ofEpochMilli(Long.MIN_VALUE / 2);
  private static final Instant LATEST = Instant.ofEpochMilli(Long.MAX_VALUE / 2);

  /**
   * The objects that a reader may see.
   *
   * @param targets the only groups, or null for everything in the account
   */
  public record Scope(int account, @Nullable Set<McDataId> targets) {
    public boolean allows(StoredBody body) {
      return targets == null || targets.contains(body.to().id());
    }
  }

  /**
   * What retention applies to.
   *
   * @param targets the groups that it is for, or with {@code butThese} those that it is not for
   */
  public record Age(Instant before, Set<McDataId> targets, boolean butThese) {}

  private Queries() {}

  static Query objects(Scope scope, Criteria criteria) {
    List<Query> all = new ArrayList<>(List.of(Facet.ACCOUNT.is(scope.account())));
    Optional.ofNullable(scope.targets()).map(Facet.TARGET::isAny).ifPresent(all::add);
    SearchText.words(criteria.text()).forEach(word -> all.add(Grams.matching(word)));
    Optional.ofNullable(criteria.folder()).map(Facet.FOLDER::is).ifPresent(all::add);
    Optional.ofNullable(criteria.contact()).map(Facet.CONTACT::is).ifPresent(all::add);
    Optional.ofNullable(criteria.conversation()).map(Facet.CONVERSATION::is).ifPresent(all::add);
    criteria.flags().forEach(flag -> all.add(Facet.FLAG.is(Facet.of(scope.account(), flag))));
    Map.of(
            Facet.SENDER,
            criteria.senders(),
            Facet.TARGET,
            criteria.targets(),
            Facet.KIND,
            criteria.kinds(),
            Facet.URGENCY,
            criteria.urgencies())
        .forEach(
            (facet, values) -> {
              if (!values.isEmpty()) {
                all.add(facet.isAny(values));
              }
            });
    if (criteria.from() != null || criteria.until() != null) {
      all.add(during(criteria.from(), criteria.until()));
    }
    return allOf(all).build();
  }

  /**
   * Folders and flags are left out of the filter, so that an object which leaves them is still seen
   * to.
   */
  static Query changes(int account, Criteria filter, long after) {
    Query either =
        new BooleanQuery.Builder()
            .add(
                objects(new Scope(account, null), filter.in(null).flagged(Set.of())),
                BooleanClause.Occur.SHOULD)
            .add(Facet.GONE_FROM.is(account), BooleanClause.Occur.SHOULD)
            .build();
    return allOf(
            List.of(either, LongField.newRangeQuery(Entries.CHANGED, after + 1, Long.MAX_VALUE)))
        .build();
  }

  static Query tombstonesUpTo(long horizon) {
    return allOf(
            List.of(
                Facet.SHAPE.is(Facet.Shape.TOMBSTONE),
                LongField.newRangeQuery(Entries.CHANGED, 0, horizon)))
        .build();
  }

  static Query orphans(List<Hold> holds) {
    return unheld(allOf(List.of(Facet.SHAPE.is(Facet.Shape.ORPHAN))), holds);
  }

  static Query expired(Age age, List<Hold> holds) {
    return unheld(
        allOf(List.of(Facet.SHAPE.is(Facet.Shape.BODY), during(null, age.before())))
            .add(
                Facet.TARGET.isAny(age.targets()),
                age.butThese() ? BooleanClause.Occur.MUST_NOT : BooleanClause.Occur.FILTER),
        holds);
  }

  private static Query unheld(BooleanQuery.Builder query, List<Hold> holds) {
    for (Hold hold : holds) {
      Query time = during(hold.from(), hold.until());
      query.add(
          hold.groups().isEmpty()
              ? time
              : allOf(List.of(time, Facet.TARGET.isAny(hold.groups()))).build(),
          BooleanClause.Occur.MUST_NOT);
    }
    return query.build();
  }

  private static Query during(@Nullable Instant from, @Nullable Instant until) {
    return LongField.newRangeQuery(
        Entries.AT,
        ceiling(requireNonNullElse(from, EARLIEST)),
        ceiling(requireNonNullElse(until, LATEST)) - 1);
  }

  private static long ceiling(Instant time) {
    Instant within = Collections.max(List.of(EARLIEST, Collections.min(List.of(time, LATEST))));
    return within.plusNanos(999_999).toEpochMilli();
  }

  private static BooleanQuery.Builder allOf(List<Query> clauses) {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    clauses.forEach(clause -> query.add(clause, BooleanClause.Occur.FILTER));
    return query;
  }
}
