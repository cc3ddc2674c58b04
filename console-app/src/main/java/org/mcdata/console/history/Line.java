package org.mcdata.console.history;

import javafx.beans.property.SimpleObjectProperty;
import org.mcdata.store.console.StoredMessage;

/** A row of the history. Its message is replaced in place, so the list itself does not change. */
final class Line extends SimpleObjectProperty<StoredMessage> {
  Line(StoredMessage message) {
    super(message);
  }

  long seq() {
    return get().seq();
  }
}
