package org.mcdata.console.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.Setting.Form;
import org.mcdata.engine.model.admin.SiteEntry;

class UnitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SECONDS | 90 s            | 90         | 1 min 30 s
      SECONDS | 1h30m           | 5400       | 1 h 30 min
      SECONDS | 1,5 Hours       | 5400       | 1 h 30 min
      SECONDS | 2 weeks         | 1209600    | 14 d
      SECONDS | 0               | 0          | 0 s
      BYTES   | 1.5 MB          | 1500000    | 1500 kB
      BYTES   | 1gib            | 1073741824 | 1 GiB
      BYTES   | 65,534 bytes    | 65534      | 65534 B
      BYTES   | 0,125 kB        | 125        | 125 B
      BYTES   | １０\u00a0000 B | 10000      | 10 kB
      NUMBER  | 10,000          | 10000      | 10000
      """)
  void readsWhatPeopleType(Form form, String typed, long number, String written) {
    assertThat(Units.read(setting(form, 0, Long.MAX_VALUE), typed)).isEqualTo(number);
    assertThat(Units.write(form, number)).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SECONDS | 30                     | with its unit
      SECONDS | 1 h 30                 | with its unit
      SECONDS | 3 months               | with its unit
      SECONDS | 2.5 s                  | whole seconds
      SECONDS | 1 s                    | least that it can be is 2 s
      SECONDS | 9999999999999999999 y  | most that it can be is 1 h
      BYTES   | 20                     | with its unit
      BYTES   | -1 kB                  | with its unit
      NUMBER  | 2.5                    | whole number
      NUMBER  | 2 5                    | whole number
      """)
  void saysWhatToWriteInstead(Form form, String typed, String advice) {
    assertThatThrownBy(() -> Units.read(setting(form, 2, 3_600), typed))
        .isInstanceOf(Problem.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @EnumSource(names = {"NUMBER", "BYTES", "SECONDS"})
  void whatItWritesReadsBackExactly(Form form) {
    Random random = new Random(6);
    for (int i = 0; i < 500; i++) {
      long number = (long) random.nextInt(5_000) << random.nextInt(40);
      assertThat(Units.read(setting(form, 0, Long.MAX_VALUE), Units.write(form, number)))
          .isEqualTo(number);
    }
  }

  @Test
  void statusesAreOneToALine() {
    Setting statuses = setting(Form.STATUSES, 0, 0);
    assertThat(
            ValueText.typed(
                statuses, ValueText.read(statuses, "10: Back; refuelling\r\n\r\n 02 = On scene")))
        .isEqualTo("2 On scene\n10 Back; refuelling");
    assertThatThrownBy(() -> ValueText.read(statuses, "1 Here\n01 There"))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> ValueText.read(statuses, "65536 Here")).hasMessageContaining("65535");
  }

  private static Setting setting(Form form, long least, long most) {
    return new Setting(
        SiteEntry.Kind.SERVICE,
        "key",
        form,
        "",
        "",
        "",
        false,
        null,
        Map.of(),
        least,
        most,
        List.of(),
        false,
        false);
  }
}
