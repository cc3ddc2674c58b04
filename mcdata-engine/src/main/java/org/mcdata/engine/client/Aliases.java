package org.mcdata.engine.client;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;

/**
 * The user's functional aliases (TS 23.280 10.13). To address one, send to a {@link
 * Target.ToAlias}. {@link ClientListener#aliasesChanged} tells which the user holds. Calls fail if
 * the link is down.
 */
public interface Aliases {
  /** Refused with {@link Refusal#ALIAS_TAKEN} if as many hold it as may. */
  CompletableFuture<Outcome> activate(McDataId alias);

  /** As {@link #activate}, but whoever has held it longest makes way. */
  CompletableFuture<Outcome> takeOver(McDataId alias);

  CompletableFuture<Outcome> deactivate(McDataId alias);

  /**
   * What is composed or opened from now on bears this alias, for as long as the user holds it. Null
   * ends that.
   */
  void speakAs(@Nullable McDataId alias);
}
