package org.mcdata.engine.client;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Target;

/**
 * IP connectivity (TS 23.282 7.14). A client {@link ClientSettings#withDataHost with a data host}
 * is a gateway, and has one link at a time, of which {@link ClientListener#ipLinkChanged} tells.
 * Each call fails with a {@link Problem} if the link to the server is down.
 */
public interface IpLinks {
  /** Links to a user's gateway, to an alias's holder's, or to a group's, to which it affiliates. */
  CompletableFuture<Outcome> open(Target to);

  /** Does nothing if there is none. */
  void close();

  /** Drops it if it is no IP packet, if there is no link, or if the link is too slow. */
  void send(Bytes packet);

  /** How many packets this device has not passed on, in either direction. */
  long dropped();

  /**
   * Has another user's gateway open a link, as an authorised user may.
   *
   * @param priority from 0 to 255, or null for the site's
   */
  CompletableFuture<Outcome> start(McDataId from, Target to, @Nullable Integer priority);

  /** For any link that this user may manage. {@link Communications#act} releases one. */
  CompletableFuture<Outcome> prioritise(UUID communication, int priority);
}
