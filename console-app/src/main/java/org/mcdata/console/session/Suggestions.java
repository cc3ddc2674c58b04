package org.mcdata.console.session;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.field.AffiliationSuggestion;

/** Others' suggestions about this user's affiliations. They are kept until the user answers. */
public final class Suggestions {
  private final StoreWorker worker;
  private final ObjectProperty<List<AffiliationSuggestion>> waiting;

  Suggestions(StoreWorker worker, List<AffiliationSuggestion> kept) {
    this.worker = worker;
    waiting = new SimpleObjectProperty<>(kept);
  }

  /** Oldest first. */
  public ObservableValue<List<AffiliationSuggestion>> waiting() {
    return waiting;
  }

  public void dismiss(AffiliationSuggestion answered) {
    waiting.set(waiting.get().stream().filter(other -> !other.equals(answered)).toList());
    worker.writeEventually(store -> store.account().removeSuggestion(answered));
  }

  /** Keeps each before the server is told that it has arrived. */
  ClientListener listener() {
    return new ClientListener() {
      @Override
      public void affiliationSuggested(AffiliationSuggestion suggestion) {
        worker.writeHere(store -> store.account().addSuggestion(suggestion));
        worker.read(store -> store.account().suggestions(), waiting::set);
      }
    };
  }
}
