package org.mcdata.console.alarms;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.session.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.store.console.StoredMessage;

/**
 * What the crew of the selected alarm last wrote to anyone, with this dispatcher's direct replies.
 */
final class LastMessages {
  private static final int MOST = 20;

  private final Session session;
  private final ObservableValue<McDataId> crew;
  private final ObjectProperty<List<StoredMessage>> messages =
      new SimpleObjectProperty<>(List.of());

  /** The crew is null while no alarm is selected. */
  LastMessages(Session session, ObservableValue<McDataId> crew) {
    this.session = session;
    this.crew = crew;
    crew.subscribe(
        user -> {
          messages.set(List.of());
          load();
        });
    session.state().onChanges(changes -> load());
  }

  /** Oldest first. */
  ObservableValue<List<StoredMessage>> messages() {
    return messages;
  }

  private void load() {
    McDataId user = crew.getValue();
    if (user != null) {
      session.read(
          store -> store.pages().lastWith(user, MOST),
          found -> {
            if (user.equals(crew.getValue())) {
              messages.set(found);
            }
          });
    }
  }
}
