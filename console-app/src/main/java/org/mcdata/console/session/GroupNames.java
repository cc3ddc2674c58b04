package org.mcdata.console.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.store.Party;

/** Remembers what temporary groups were called, since their conversations outlast them. */
final class GroupNames implements ClientListener {
  private final StoreWorker worker;
  private final LiveState state;
  private final Map<McDataId, String> saved = new HashMap<>();

  GroupNames(StoreWorker worker, LiveState state) {
    this.worker = worker;
    this.state = state;
  }

  @Override
  public void temporaryGroupsChanged(List<TemporaryGroup> groups) {
    learn(groups.stream().map(group -> new Party(group.id(), group.view().displayName(), true)));
  }

  /** Any thread may call it. Other parties are passed over. */
  synchronized void learn(Stream<Party> parties) {
    Map<McDataId, String> news = new HashMap<>();
    parties
        .filter(
            party ->
                TemporaryGroup.isTemporary(party.id()) && !party.name().equals(party.id().name()))
        .forEach(
            party -> {
              if (saved.put(party.id(), party.name()) == null) {
                news.put(party.id(), party.name());
              }
            });
    if (!news.isEmpty()) {
      worker.screen().execute(() -> state.addNames(news));
      worker.writeEventually(store -> store.conversations().saveGroupNames(news));
    }
  }
}
