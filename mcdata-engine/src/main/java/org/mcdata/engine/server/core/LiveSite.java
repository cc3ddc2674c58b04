package org.mcdata.engine.server.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.Temporary;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The site as it is now. Any thread may read it, and only the rules thread changes it. */
public final class LiveSite {
  private static final Logger LOG = LoggerFactory.getLogger(LiveSite.class);

  private final List<Consumer<Site>> listeners = new ArrayList<>();
  private final List<Consumer<GroupChange>> groupListeners = new ArrayList<>();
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

  void listenToGroups(Consumer<GroupChange> listener) {
    groupListeners.add(listener);
  }

  public void replace(Site changed) {
    Site before = site;
    site = changed.with(before.temporary());
    tell(listeners, before);
  }

  public void overlay(Temporary temporary) {
    Map<McDataId, Group> before = site.temporary().groups();
    site = site.with(temporary);
    Stream.concat(before.keySet().stream(), temporary.groups().keySet().stream())
        .distinct()
        .map(
            id ->
                new GroupChange(
                    id,
                    Optional.ofNullable(before.get(id)),
                    Optional.ofNullable(temporary.groups().get(id))))
        .filter(change -> !change.before().equals(change.after()))
        .forEach(change -> tell(groupListeners, change));
  }

  private static <T> void tell(List<Consumer<T>> listeners, T news) {
    for (Consumer<T> listener : listeners) {
      try {
        listener.accept(news);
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
