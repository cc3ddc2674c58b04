package org.mcdata.console.archive;

import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import org.mcdata.engine.model.store.Criteria;

/** A field for the words of a search, into which a whole message can be pasted. */
final class WordsField extends TextField {
  WordsField() {
    setTextFormatter(new TextFormatter<>(WordsField::limit));
  }

  /** A plain field drops line breaks and tabs, which would join the words either side. */
  @Override
  public void replaceSelection(String text) {
    super.replaceSelection(text.replaceAll("\\p{Cc}+", " "));
  }

  /** Cuts what is too long, which can only find more. */
  private static TextFormatter.Change limit(TextFormatter.Change change) {
    int over = change.getControlNewText().length() - Criteria.MAX_TEXT;
    if (over > 0) {
      String kept = change.getText().substring(0, change.getText().length() - over);
      change.setText(kept);
      change.selectRange(
          change.getRangeStart() + kept.length(), change.getRangeStart() + kept.length());
    }
    return change;
  }
}
