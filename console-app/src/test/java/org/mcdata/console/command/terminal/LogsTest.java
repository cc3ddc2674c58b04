package org.mcdata.console.command.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.rolling.RollingFileAppender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class LogsTest {
  @Test
  void aLogStaysWithinItsCapAndKeepsTheNewest(@TempDir Path home) throws IOException {
    Path logs = Files.createDirectories(home.resolve("50% full/logs"));
    for (int age = 1; age <= 5; age++) {
      Files.writeString(logs.resolve("server.log." + age), "age " + age);
    }
    Files.write(logs.resolve("server.log"), new byte[10 << 20]);
    RollingFileAppender<ILoggingEvent> log = Logs.rotating(logs.resolve("server.log"));
    log.start();
    log.doAppend(
        new LoggingEvent(
            "",
            (Logger) LoggerFactory.getLogger("test"),
            Level.INFO,
            "The newest line",
            null,
            null));
    log.stop();

    assertThat(logs.toFile().list()).hasSize(6);
    assertThat(logs.resolve("server.log")).content().hasLineCount(1).contains("The newest line");
    assertThat(logs.resolve("server.log.1")).hasSize(10 << 20);
    assertThat(logs.resolve("server.log.5")).hasContent("age 4");
  }
}
