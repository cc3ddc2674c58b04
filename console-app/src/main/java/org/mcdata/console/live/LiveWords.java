package org.mcdata.console.live;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;

/** A communication in words. */
final class LiveWords {
  private final Session session;

  LiveWords(Session session) {
    this.session = session;
  }

  String who(Communication communication) {
    return session.state().directory().nameOf(communication.parties().originator());
  }

  String where(Communication communication) {
    Communication.Parties parties = communication.parties();
    if (parties.target() == null) {
      return Words.of("live.noTarget");
    }
    String name =
        parties.targetName().isBlank()
            ? session.state().directory().nameOf(parties.target())
            : Scripts.legible(parties.targetName());
    return Words.of(parties.toGroup() ? "alarm.inGroup" : "alarm.direct", name);
  }

  /** The name of its file, or else its kind. */
  static String what(Communication communication) {
    return communication.fileName().isEmpty()
        ? Words.of("kind", communication.kind())
        : fileName(communication);
  }

  /** "Engine 12 · plan.pdf". */
  String title(Communication communication) {
    return Words.of("pair", who(communication), what(communication));
  }

  static String detail(Communication communication) {
    if (!communication.fileName().isEmpty()) {
      return fileName(communication);
    }
    return communication.phase() == Phase.ENDED || communication.kind() == Communication.Kind.UPLOAD
        ? ""
        : Words.of("live.participants", communication.participants().size());
  }

  static String volume(Communication communication) {
    Communication.Volume volume = communication.volume();
    // An offered file counts what all its recipients have fetched.
    return volume.size() == null || communication.kind() == Communication.Kind.OFFERED_FILE
        ? Words.size(volume.bytes())
        : Words.of("live.volumeOf", Words.size(volume.bytes()), Words.size(volume.size()));
  }

  static String state(Communication communication, Instant now) {
    Communication.Standing standing = communication.standing();
    if (standing.ending() != null) {
      return Words.of("cause", standing.ending().cause());
    }
    String phase = Words.of("phase", standing.phase());
    return standing.warning() == null
        ? phase
        : Words.of("pair", phase, Words.countdown(now, standing.warning().deadline()));
  }

  /** What led to its state. */
  String history(Communication communication) {
    Communication.Standing standing = communication.standing();
    Communication.Ending ending = standing.ending();
    Communication.Warning warning = standing.warning();
    if (ending != null) {
      return ending.by() == null && ending.reason().isBlank()
          ? Words.time(ending.at())
          : said(ending.by(), ending.reason());
    } else if (warning != null) {
      return warning.remaining().isBlank()
          ? Words.of("live.warned", said(warning.by(), warning.reason()))
          : Words.of("live.remains", remaining(warning));
    } else if (standing.decision() != null && standing.decision().granted()) {
      return Words.of("live.extended", standing.extensions(), name(standing.decision().by()));
    } else if (standing.warnable() && communication.kind() == Communication.Kind.OFFERED_FILE) {
      return unfetched(communication);
    }
    return standing.warnable() || standing.phase() == Phase.QUEUED
        ? ""
        : Words.of("live.unwarnable");
  }

  /** What the server counts, and what the originator says. */
  static String remains(Communication communication, Communication.Warning warning) {
    Communication.Volume volume = communication.volume();
    String said = warning.remaining().isBlank() ? "" : Words.of("request.says", remaining(warning));
    if (communication.kind() == Communication.Kind.OFFERED_FILE) {
      return unfetched(communication);
    } else if (volume.size() == null) {
      return said.isEmpty() ? Words.of("request.unknown") : said;
    }
    long left = Math.max(0, volume.size() - volume.bytes());
    String counted = Words.of("request.left", Words.size(left), Words.size(volume.size()));
    return volume.bytesPerSecond() > 0
        ? Words.of(
            "request.lasting",
            counted,
            Words.countdown(
                Instant.EPOCH,
                Instant.EPOCH.plusSeconds(
                    Math.min(left / volume.bytesPerSecond(), Integer.MAX_VALUE))))
        : counted;
  }

  String said(@Nullable McDataId by, String reason) {
    return reason.isBlank()
        ? Words.of("live.by", name(by))
        : Words.of(
            "live.byBecause",
            name(by),
            Scripts.legible(Words.line(reason, 4 * ReleaseAction.MAX_REASON)));
  }

  String name(@Nullable McDataId user) {
    if (user == null) {
      return Words.of("alarm.server");
    }
    return user.equals(session.self())
        ? Words.of("alarm.you")
        : session.state().directory().nameOf(user);
  }

  /** Why a request failed, or nothing. */
  static Optional<String> problem(@Nullable Outcome outcome, @Nullable Throwable failure) {
    if (failure != null) {
      return Optional.of(Words.explain(failure));
    } else if (outcome instanceof Outcome.Refused refused) {
      return Optional.of(
          refused.reason() == Refusal.NOT_PERMITTED
              ? Words.of("alarm.notPermitted")
              : Words.of("refusal", refused.reason()));
    }
    return Optional.empty();
  }

  private static String unfetched(Communication offer) {
    return Words.of("live.unfetched", offer.participants().size());
  }

  /** A radio gives a number of bytes, or its own words. */
  private static String remaining(Communication.Warning warning) {
    String said = Words.line(warning.remaining(), ReleaseAction.MAX_REASON);
    return said.matches("[0-9]{1,18}( bytes)?")
        ? Words.size(Long.parseLong(said.replace(" bytes", "")))
        : Scripts.legible(said);
  }

  private static String fileName(Communication communication) {
    return FileWords.name(Payload.File.of(communication.fileName(), Payload.File.ANY_TYPE, 0));
  }
}
