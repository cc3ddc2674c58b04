package org.mcdata.console.archive;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.mcdata.console.export.EventWords;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.Directory;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;

/** Stored objects in words. */
final class ObjectWords {
  private ObjectWords() {}

  static String name(Party party) {
    return Scripts.legible(party.name().isBlank() ? party.id().name() : party.name());
  }

  static String sender(StoredObject object) {
    return object.from() == null ? Words.of("archive.server") : name(object.from());
  }

  /** All that it says. */
  static String text(StoredObject object, Directory directory) {
    if (object.content() instanceof StoredObject.Event event) {
      return EventWords.details(event)
          .lines()
          .reduce(EventWords.sentence(object), (all, detail) -> Words.of("pair", all, detail));
    }
    String said = PayloadText.all(object.sds().orElseThrow(), directory);
    return object.content().kind() == StoredObject.Kind.DATA
        ? Words.of("archive.data", said)
        : said;
  }

  static Optional<Icon> icon(StoredObject object) {
    return switch (object.content().kind()) {
      case MESSAGE -> Optional.empty();
      case FILE -> Optional.of(Icon.ATTACHMENT);
      case DATA -> Optional.of(Icon.DATA);
      case ALARM -> Optional.of(Icon.ALARMS);
      case RELEASE -> Optional.of(Icon.LIVE);
      case GROUP -> Optional.of(Icon.TEMPORARY);
    };
  }

  /**
   * Of an alarm's steps only those that call for help are marked, or the marks would say nothing.
   */
  static Urgency mark(StoredObject object) {
    return object.content() instanceof StoredObject.Event event && !CALLS.contains(event.step())
        ? Urgency.NORMAL
        : object.content().urgency();
  }

  static String spoken(StoredObject object, Directory directory) {
    String said =
        Marks.spoken(
            mark(object),
            Words.of(
                "archive.spoken",
                sender(object),
                name(object.to()),
                Times.brief(object.at()),
                Words.line(text(object, directory), 2_000)));
    return object.uploaded() ? Words.of("quote", Words.of("archive.uploaded"), said) : said;
  }

  static String receipt(Receipt receipt) {
    String state =
        !receipt.asked() && receipt.state() == DeliveryState.SENT
            ? Words.of("receipt.notAsked")
            : Words.of("receipt", receipt.state());
    return receipt.at() == null ? state : Words.of("receipt.at", state, Times.brief(receipt.at()));
  }

  private static final Set<StoredObject.Step> CALLS =
      EnumSet.of(
          StoredObject.Step.ALARM_RAISED,
          StoredObject.Step.ALARM_PRESSED_AGAIN,
          StoredObject.Step.ALARM_DECLARED,
          StoredObject.Step.GROUP_STATE_STARTED);
}
