package org.mcdata.engine.model.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Position;

class GeometryTest {
  @Test
  void anAreaAcrossTheDateLineHoldsBothSidesAndNotTheRestOfTheWorld() {
    for (Area area :
        List.of(
                UnitCriteria.parse("polygon=-17 179.5 -17 -179.5 -16 -179.5 -16 179.5"),
                UnitCriteria.parse("polygon=-17 -179.5 -17 179.5 -16 179.5 -16 -179.5"),
                UnitCriteria.parse("circle=-16.5 180 40000"))
            .stream()
            .map(criteria -> ((UnitCriteria.Within) criteria.terms().get(0)).area())
            .toList()) {
      assertThat(area.test())
          .accepts(
              new Position(-16.5, 179.9),
              new Position(-16.5, -179.9),
              new Position(-16.5, 180),
              new Position(-16.5, -180))
          .rejects(
              new Position(-16.5, 0),
              new Position(16.5, 179.9),
              new Position(-16.5, 179.4),
              new Position(-16.5, -179.4));
    }
  }

  @Test
  void aMinuteOfLatitudeIsANauticalMile() {
    assertThat(new Position(-45, 10).metresTo(new Position(-45 - 1.0 / 60, 10)))
        .isBetween(1_850.0, 1_856.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      '';                              1 to 16 conditions
      harbour;                         each condition begins with
      circle=91 0 100;                 no such position
      circle=1 2;                      latitude, longitude and metres
      circle=1 2 NaN;                  latitude, longitude and metres
      near=5;                          from 100
      time=22:00 06:00;                and the time zone
      time=25:00 06:00 UTC;            a time looks like
      time=06:00 06:00 UTC;            another minute
      status=a|;                       lacks a name
      polygon=0 0 1 1 0 1 1 0;         must not cross
      polygon=80 0 80 120 80 -120;     round a pole
      """)
  void criteriaThatMakeNoSenseSayWhy(String text, String cause) {
    assertThatThrownBy(() -> UnitCriteria.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Property(seed = "7")
  void anyNameSurvivesAsText(
      @ForAll
          @Chars({'a', ',', '|', '%', '2', 'C', '=', '!', 'é', '5'})
          @StringLength(min = 1, max = 12)
          String name) {
    UnitCriteria criteria =
        UnitCriteria.of(
            new UnitCriteria.Not(
                new UnitCriteria.Has(UnitCriteria.Trait.STATUS, List.of(name, "b"))),
            new UnitCriteria.Within(new Area.Circle(new Position(-0.0000001, -179.25), 12.5)));

    assertThat(UnitCriteria.parse(criteria.toString())).isEqualTo(criteria);
  }
}
