package org.mcdata.console.admin;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.ui.ReasonForm;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.Value;

/** Saves and removes entries, and asks first where that cannot be taken back. */
final class Saving {
  private final Frame frame;
  private final Supplier<String> ownName;

  Saving(Frame frame, Supplier<String> ownName) {
    this.frame = frame;
    this.ownName = ownName;
  }

  /** {@code then} is told whether it was saved. */
  void save(Entries entries, Draft draft, String reason, Consumer<Boolean> then) {
    Runnable work =
        () -> {
          String title = draft.title();
          entries
              .save(draft, reason)
              .thenAccept(
                  saved -> {
                    frame.tell(Words.of(saved ? "admin.saved" : "admin.notSaved", title));
                    then.accept(saved);
                  });
        };
    String cost = draft.firstFault().isPresent() ? "" : costToSelf(draft);
    if (cost.isEmpty()) {
      work.run();
    } else {
      frame.sheets().confirm(Words.of("admin.self.title"), cost, "saveAnyway", work);
    }
  }

  void remove(Entries entries, Draft draft) {
    String title = Scripts.legible(draft.stored().displayName());
    ask(
        Words.of("admin.remove.title", title),
        "remove." + entries.kind(),
        Words.of("admin.removed", title),
        reason -> entries.remove(draft.stored(), reason));
  }

  /** Asks for a reason, and closes once the server has agreed. */
  void ask(String title, String id, String done, ReasonForm.Request request) {
    VBox holder = new VBox();
    holder
        .getChildren()
        .add(
            new ReasonForm(
                id,
                false,
                SiteChange.MAX_REASON,
                reason ->
                    request
                        .apply(reason)
                        .thenApply(
                            failure -> {
                              if (failure.isEmpty() && Sheets.shows(holder)) {
                                frame.sheets().close();
                              }
                              if (!Sheets.shows(holder)) {
                                frame.tell(failure.orElse(done));
                              }
                              return failure;
                            })));
    frame.sheets().open(title, holder);
  }

  /** What an administrator would lose by this change to their own entry, or empty. */
  private String costToSelf(Draft draft) {
    if (draft.stored().kind() != SiteEntry.Kind.USER
        || !draft.stored().name().equals(ownName.get())) {
      return "";
    }
    Predicate<String> off =
        key -> draft.slot(key).flatMap(Slot::effective).equals(Optional.of(new Value.Flag(false)));
    if (off.test("enabled")) {
      return Words.of("admin.self.disabled");
    } else if (off.test("permissions.configure")) {
      return Words.of("admin.self.demoted");
    }
    return draft.values().get(Catalogue.PASSWORD).isPresent()
        ? Words.of("admin.self.password")
        : "";
  }
}
