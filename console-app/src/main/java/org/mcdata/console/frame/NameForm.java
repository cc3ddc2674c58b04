package org.mcdata.console.frame;

import java.text.Normalizer;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.scene.layout.Region;
import org.mcdata.console.ui.ReasonForm;
import org.mcdata.console.ui.Words;

/** Asks for the name of something, such as a folder or a zone. */
public final class NameForm {
  private NameForm() {}

  /**
   * {@code id} names its texts as for a {@link ReasonForm}. The sheet stays until {@code use}
   * succeeds.
   */
  public static void ask(
      Frame frame, String id, String suggestion, int maxLength, ReasonForm.Request use) {
    Region anchor = new Region();
    anchor.setManaged(false);
    ReasonForm form =
        new ReasonForm(
            id,
            false,
            maxLength,
            typed -> {
              String name = clean(typed);
              if (name.isEmpty()) {
                return CompletableFuture.completedFuture(Optional.of(Words.of("ask.nameRequired")));
              }
              return use.apply(name)
                  .thenApply(
                      problem -> {
                        if (!Sheets.shows(anchor)) {
                          problem.ifPresent(frame::tell);
                        } else if (problem.isEmpty()) {
                          frame.sheets().close();
                        }
                        return problem;
                      });
            });
    form.add(anchor);
    form.text().set(suggestion);
    frame.sheets().open(Words.of("ask." + id + ".title"), form);
  }

  /** Pasted names bring marks that cannot be seen, and would make two names that look the same. */
  private static String clean(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFC)
        .replaceAll("[\\uFEFF\\u200B]", "")
        .replaceAll("[\\p{Z}\\p{Cc}]+", " ")
        .strip();
  }
}
