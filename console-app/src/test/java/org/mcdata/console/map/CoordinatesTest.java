package org.mcdata.console.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Position;

class CoordinatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "53.4211, -2.9987",
        "53.4211 -2.9987",
        "53.4211,-2.9987",
        " (53.4211, −2.9987) ",
        "53,4211 -2,9987",
        "53,4211; -2,9987",
        "53,4211, -2,9987",
        "53.4211° N, 2.9987° W",
        "53.4211n 2.9987w",
        "N53.4211 W2.9987",
        "2.9987W 53.4211N",
        "53°25.266'N 2°59.922'W",
        "53° 25.266′ N, 002° 59.922′ W",
        "N 53 25.266 W 2 59.922",
        "53 25.266 -2 59.922",
        "53 25,266 N 2 59,922 W",
        "53°25'16\"N 2°59'55.3\"W",
        "53º25’16”N, 2º59’55”W",
        "5325.266N 00259.922W",
        "53-25.266N 002-59.922W",
        "geo:53.4211,-2.9987",
        "Lat: 53.4211 Long: -2.9987",
        "53.4211 North, 2.9987 West.",
        "+53.4211/-2.9987",
        "53.4211\t-2.9987",
        "53.4211\u00a0-2.9987",
        "53 deg 25.266 min N 2 deg 59.922 min W"
      })
  void readsWhatPeopleType(String typed) {
    assertThat(Coordinates.parse(typed).metresTo(new Position(53.4211, -2.9987))).isLessThan(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-0 30 -0 15|-0.5|-0.25",
        "16 48 S 179 57 E|-16.8|179.95",
        "-16.8 -180|-16.8|-180",
        "53,4|53|4"
      })
  void keepsTheHemisphere(String typed, double latitude, double longitude) {
    Position read = Coordinates.parse(typed);

    assertThat(read.metresTo(new Position(latitude, longitude))).isLessThan(0.01);
    assertThat(Coordinates.parse(Coordinates.inMinutes(read)).metresTo(read)).isLessThan(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "91 10|latitude is at most",
        "10 181|longitude is at most",
        "53 61 N 2 0 W|less than 60",
        "53 N 2 S|an E or a W",
        "53.4 N 2.9|an E or a W",
        "53 N -2 W|not both",
        "53.4|not coordinates",
        "53,42,2,59|not coordinates",
        "lon 2.9 lat 53.4|not coordinates",
        "53.5 25 2 59|not coordinates",
        "NaN NaN|not coordinates",
        "''|not coordinates"
      })
  void saysWhyNot(String typed, String cause) {
    assertThatThrownBy(() -> Coordinates.parse(typed)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"500|500", "500 M|500", "1,500 m|1500", "1,5km|1500", "0.250 km|250"})
  void readsDistances(String typed, double metres) {
    assertThat(Coordinates.metres(typed)).hasValueCloseTo(metres, within(0.001));
  }
}
