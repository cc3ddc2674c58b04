package org.mcdata.engine.client;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Declined;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;

/**
 * Other users' affiliations (TS 23.282 7.2), and temporary groups (7.17). Calls fail if the link is
 * down, and those that give a result fail with {@link Declined} if the server refuses.
 */
public interface Groups {
  /**
   * Affiliates a member to a group of this user's, or with false de-affiliates them, without asking
   * them.
   */
  CompletableFuture<Outcome> affiliate(McDataId user, McDataId group, boolean affiliated);

  /** Asks them instead. Acceptance means that the server will tell them. */
  CompletableFuture<Outcome> suggest(McDataId user, McDataId group, boolean affiliated);

  /** Nothing is formed, and nobody is told. */
  CompletableFuture<TemporaryGroup.Preview> preview(Formation formation);

  /**
   * Criteria are applied now, and again at each change. While the group has a session or an alert,
   * members join and leave as they come to match.
   */
  CompletableFuture<TemporaryGroup> form(Formation formation);

  CompletableFuture<TemporaryGroup> change(McDataId group, FormationChange change);

  /** Of an ad hoc group. Its criteria do not bring the user back. */
  CompletableFuture<Outcome> leave(McDataId group);

  /** Ends it and its communications. What was said stays in the record. */
  CompletableFuture<Outcome> release(McDataId group);
}
