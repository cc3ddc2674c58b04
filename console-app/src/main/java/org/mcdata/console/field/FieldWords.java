package org.mcdata.console.field;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.Directory;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Declined;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.UnitCriteria;

/** Criteria, lists of units and the server's answers, in words. */
public final class FieldWords {
  private static final int MAX_NAMES = 4;

  private FieldWords() {}

  /** As a stopwatch shows it, or in days once that is no use. */
  public static String age(Instant since, Instant now) {
    long days = Duration.between(since, now).toDays();
    return days > 0 ? Words.of("age.days", days) : Words.age(since, now);
  }

  /** "Engine 12, Medic 7 and 3 more". */
  static String names(Directory directory, Collection<McDataId> ids) {
    List<String> first =
        ids.stream().sorted(directory.byName()).limit(MAX_NAMES).map(directory::nameOf).toList();
    return Words.of("admin.names", String.join(", ", first), ids.size() - first.size());
  }

  static String criteria(Directory directory, UnitCriteria criteria) {
    return criteria.terms().stream()
        .map(term -> term(directory, term))
        .collect(Collectors.joining("; "));
  }

  static String term(Directory directory, UnitCriteria.Term term) {
    if (term instanceof UnitCriteria.Not not) {
      return Words.of("term.not", term(directory, not.term()));
    } else if (term instanceof UnitCriteria.During time) {
      return Words.of("term.time", time.from(), time.until(), time.zone());
    } else if (term instanceof UnitCriteria.Near near) {
      return Words.of("term.near", distance(near.metres()));
    } else if (term instanceof UnitCriteria.Has has) {
      return Words.of("term." + has.trait(), anyOf(directory, has));
    }
    return ((UnitCriteria.Within) term).area() instanceof Area.Circle circle
        ? Words.of(
            "term.circle",
            distance(circle.metres()),
            PayloadText.of(new Payload.Location(circle.centre())))
        : Words.of("term.polygon");
  }

  /** A name that tells one call from the next. Every member reads it, so it has no coordinates. */
  static String title(Directory directory, UnitCriteria criteria, Instant now) {
    String gist =
        criteria.terms().stream()
            .map(term -> gist(directory, term))
            .distinct()
            .collect(Collectors.joining(", "));
    return Words.of("adHoc.named", Words.line(gist, Formation.MAX_NAME - 20), Words.briefTime(now));
  }

  private static String gist(Directory directory, UnitCriteria.Term term) {
    if (term instanceof UnitCriteria.Not not) {
      return Words.of("term.not", gist(directory, not.term()));
    }
    return term instanceof UnitCriteria.Has has ? anyOf(directory, has) : Words.of("term.area");
  }

  private static String anyOf(Directory directory, UnitCriteria.Has has) {
    return has.names().stream()
        .map(name -> nameOf(directory, has.trait(), name))
        .reduce((first, second) -> Words.of("term.or", first, second))
        .orElse("");
  }

  static String distance(double metres) {
    return metres < 1_000
        ? Words.of("term.metres", metres)
        : Words.of("term.kilometres", metres / 1_000);
  }

  /** Why a request failed, in a dispatcher's terms where the server gave a reason. */
  static String explain(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    // Only the server's own sentence says which condition is at fault.
    return cause instanceof Declined declined
            && declined.reason() != Refusal.UNUSABLE_CRITERIA
            && declined.reason() != Refusal.OTHER
        ? refusal(declined.reason())
        : Words.explain(failure);
  }

  /** Gives why the request failed, or nothing. */
  static CompletableFuture<Optional<String>> faultOf(CompletableFuture<?> request) {
    return request.handle(
        (answer, failure) -> {
          if (failure != null) {
            return Optional.of(explain(failure));
          }
          return answer instanceof Outcome.Refused refused
              ? Optional.of(refusal(refused.reason()))
              : Optional.empty();
        });
  }

  /** The usual words for some refusals speak of sending. */
  private static String refusal(Refusal reason) {
    return switch (reason) {
      case NOT_PERMITTED, NOT_A_MEMBER, UNKNOWN_GROUP -> Words.of("unorganised", reason);
      default -> Words.of("refusal", reason);
    };
  }

  private static String nameOf(Directory directory, UnitCriteria.Trait trait, String name) {
    Optional<Profile> profile =
        directory
            .profile()
            .filter(any -> trait == UnitCriteria.Trait.ALIAS || trait == UnitCriteria.Trait.GROUP);
    return profile
        .flatMap(known -> known.target(name))
        .map(target -> directory.nameOf(target.id()))
        .orElseGet(() -> Scripts.legible(name));
  }
}
