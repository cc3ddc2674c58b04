package org.mcdata.console.frame;

import javafx.scene.Node;
import org.mcdata.console.settings.Preferences;
import javafx.stage.Stage;
/** Where a view gets a window of its own. */
public interface Desktop {
  /** A window that looks like the main one, and is not yet shown. */
  Stage window(String title, Node content);

  /** Where the layout is remembered. */
  Preferences preferences();
}
