package org.mcdata.console.history;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Status;
import org.mcdata.store.console.StoredMessage;

/** What to call the sender of a message. */
public final class Names {
  private Names() {}

  public static String sender(Session session, McDataId from) {
    return from.equals(session.self()) ? Words.of("you") : session.state().directory().nameOf(from);
  }

  /** "Engine 12: Hydrant 7 is dry", on one line. */
  public static String quote(Session session, StoredMessage message) {
    return quote(
        session,
        message.conversation(),
        new StoredMessage.Quote(message.from(), message.sds().payloads()));
  }

  static String quote(Session session, Target conversation, StoredMessage.Quote said) {
    List<Status> statuses = session.state().directory().statusesOf(conversation.id());
    return Words.of(
        "quote",
        sender(session, said.from()),
        PayloadText.preview(PayloadText.all(said.payloads(), statuses)));
  }

  /**
   * "as Incident commander", the alias that it was sent to, or that it went off-network. May be
   * empty.
   */
  static String provenance(Session session, StoredMessage message) {
    if (message.offNetwork()) {
      return Words.of(message.isOutgoing() ? "offNetwork.sent" : "offNetwork.unverified");
    }
    Aliasing aliasing = message.sds().aliasing();
    Directory directory = session.state().directory();
    return Stream.concat(
            Stream.ofNullable(aliasing.from())
                .map(alias -> Words.of("message.as", directory.nameOf(alias))),
            Stream.ofNullable(aliasing.to())
                .map(alias -> Words.of("message.toAlias", directory.nameOf(alias))))
        .collect(Collectors.joining(" · "));
  }
}
