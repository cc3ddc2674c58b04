package org.mcdata.console.frame;

import javafx.scene.Node;
import javafx.stage.Stage;
import org.mcdata.console.settings.Preferences;

/** Where a view gets a window of its own. */
public interface Desktop {
  /** A window that looks like the main one, and is not yet shown. */
  Stage window(String title, Node content);

  /** Where the layout is remembered. */
  Preferences preferences();
}
