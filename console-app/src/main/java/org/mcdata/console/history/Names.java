package org.mcdata.console.history;

import java.util.List;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;

/** What to call the sender of a message. */
public final class Names {
  private Names() {}

  public static String sender(Session session, McDataId from) {
    return from.equals(session.self()) ? Words.of("you") : session.state().directory().nameOf(from);
  }

  /** "Engine 12: Hydrant 7 is dry", on one line. */
  public static String quote(Session session, McDataId from, List<Payload> payloads) {
    return Words.of("quote", sender(session, from), PayloadText.preview(payloads));
  }
}
