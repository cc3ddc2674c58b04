package org.mcdata.engine.model.field;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;

/**
 * Conditions that a unit must all meet (TS 23.282 7.17.3.1.3). As text they are separated by
 * commas: {@code circle=52.1 4.3 500, status=Available|Returning, group!=police}. Names match in
 * any case.
 */
public record UnitCriteria(List<Term> terms) {
  public static final int MAX_TERMS = 16;
  public static final int MAX_TEXT = 10_000;

  public UnitCriteria {
    terms = List.copyOf(terms);
    if (terms.isEmpty() || terms.size() > MAX_TERMS) {
      throw new IllegalArgumentException("criteria have 1 to " + MAX_TERMS + " conditions");
    }
  }

  /** One condition. */
  public sealed interface Term {
    /** Without its negation, if it has one. */
    default Term plain() {
      return this instanceof Not not ? not.term() : this;
    }
  }

  /** By the last known position, however old. */
  public record Within(Area area) implements Term {}

  /** Within this distance of where the initiator was last known to be. It moves with them. */
  public record Near(int metres) implements Term {
    /** Any closer would tell a user who may not see positions too exactly where others are. */
    public static final int MIN_METRES = 100;

    public Near {
      if (metres < MIN_METRES || metres > Area.Circle.MAX_METRES) {
        throw new IllegalArgumentException(
            "near takes from " + MIN_METRES + " to " + Area.Circle.MAX_METRES + " metres");
      }
    }
  }

  /** Met by everyone from one time of day until another, which may be on the next day. */
  public record During(LocalTime from, LocalTime until, ZoneId zone) implements Term {
    public During {
      if (from.equals(until)) {
        throw new IllegalArgumentException("a time must end at another minute than it begins");
      }
    }

    public boolean includes(Instant instant) {
      LocalTime now = LocalTime.ofInstant(instant, zone);
      boolean begun = !now.isBefore(from);
      return from.isBefore(until) ? begun && now.isBefore(until) : begun || now.isBefore(until);
    }
  }

  /** Any of these names. */
  public record Has(Trait trait, List<String> names) implements Term {
    public Has {
      names = names.stream().map(String::strip).toList();
      if (names.isEmpty() || names.contains("")) {
        throw new IllegalArgumentException("a condition lacks a name");
      }
    }
  }

  /** What a {@link Has} asks about. */
  public enum Trait {
    /** Is inside the saved zone. */
    ZONE,
    /** Its latest status has the label. */
    STATUS,
    ALIAS,
    /** Is affiliated to the group. */
    GROUP
  }

  /** A unit with no known position is neither inside nor outside anything. */
  public record Not(Term term) implements Term {
    public Not {
      if (term instanceof Not) {
        throw new IllegalArgumentException("a condition is negated only once");
      }
    }
  }

  public static UnitCriteria of(Term... terms) {
    return new UnitCriteria(List.of(terms));
  }

  /** Throws {@link IllegalArgumentException} with the cause. */
  public static UnitCriteria parse(String text) {
    return CriteriaText.parse(text);
  }

  @Override
  public String toString() {
    return CriteriaText.write(this);
  }
}
