package org.mcdata.engine.server.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mcdata.engine.server.site.Site;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The site as it is now. Any thread may read it, and only the rules thread changes it. */
public final class LiveSite {
  private static final Logger LOG = LoggerFactory.getLogger(LiveSite.class);

  private final List<Consumer<Site>> listeners = new ArrayList<>();
  private volatile Site site;

  public LiveSite(Site site) {
    this.site = site;
  }

  public Site current() {
    return site;
  }

  /** Listeners are called in the order in which they came, with the site as it was before. */
  void listen(Consumer<Site> listener) {
    listeners.add(listener);
  }

  public void replace(Site changed) {
    Site before = site;
    site = changed;
    for (Consumer<Site> listener : listeners) {
      try {
        listener.accept(before);
      } catch (RuntimeException e) {
        // One feature's fault must not leave the others serving a user who has been disabled.
        LOG.error("A feature could not follow a change of the site", e);
      }
    }
  }

  /** Has every feature look again at whom it serves, after tokens have been revoked. */
  public void review() {
    replace(site);
  }
}
