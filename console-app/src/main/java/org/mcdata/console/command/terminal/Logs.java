package org.mcdata.console.command.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.spi.ContextAware;
import ch.qos.logback.core.spi.LifeCycle;
import ch.qos.logback.core.util.FileSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where the log goes. It is set up in code, since the command decides, and XML slows each start.
 */
public final class Logs {
  private static final String PATTERN =
      "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level [%thread] %logger{0}: %msg%n";
  private static final String MAX_FILE_SIZE = "10MB";
  private static final int OLD_FILES = 5;
  private static final Duration REPEAT_ERRORS_AFTER = Duration.ofMinutes(1);

  private Logs() {}

  /** The log goes nowhere, or to standard error if that is asked for. */
  public static void start(boolean verbose) {
    context().reset();
    context().getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
    LogManager.getLogManager().reset();
    java.util.logging.Logger.getLogger("").addHandler(new PlatformLog());
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) ->
            LoggerFactory.getLogger(Logs.class).error("Unexpected failure", failure));
    if (verbose) {
      context().getLogger("org.mcdata").setLevel(Level.DEBUG);
      ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
      console.setTarget("System.err");
      console.setEncoder(encoder());
      attach(console);
    }
  }

  /** Adds {@code logs/NAME.log}. A log that cannot be written never stops the program. */
  public static void toFile(Path dataFolder, String name) {
    attach(rotating(dataFolder.resolve("logs").resolve(name + ".log")));
  }

  static RollingFileAppender<ILoggingEvent> rotating(Path path) {
    RollingFileAppender<ILoggingEvent> file = new RollingFileAppender<>();
    file.setContext(context());
    file.setFile(path.toString());
    KeepOlder older = new KeepOlder();
    older.setParent(file);
    SizeBasedTriggeringPolicy<ILoggingEvent> size = new SizeBasedTriggeringPolicy<>();
    size.setMaxFileSize(FileSize.valueOf(MAX_FILE_SIZE));
    file.setRollingPolicy(started(older));
    file.setTriggeringPolicy(started(size));
    file.setEncoder(encoder());
    return file;
  }

  /** Errors are also said on the terminal, since a full disk silences the file. */
  public static void errorsTo(Terminal terminal) {
    attach(
        new AppenderBase<>() {
          private String last = "";
          private Instant quietUntil = Instant.MIN;

          @Override
          protected void append(ILoggingEvent event) {
            if (event.getLevel().isGreaterOrEqual(Level.ERROR)
                && (!event.getFormattedMessage().equals(last)
                    || event.getInstant().isAfter(quietUntil))) {
              last = event.getFormattedMessage();
              quietUntil = event.getInstant().plus(REPEAT_ERRORS_AFTER);
              terminal.remark(last);
            }
          }
        });
  }

  private static PatternLayoutEncoder encoder() {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setPattern(PATTERN);
    encoder.setCharset(UTF_8);
    return started(encoder);
  }

  private static void attach(Appender<ILoggingEvent> appender) {
    context().getLogger(Logger.ROOT_LOGGER_NAME).addAppender(started(appender));
  }

  private static <T extends ContextAware & LifeCycle> T started(T part) {
    part.setContext(context());
    part.start();
    return part;
  }

  private static LoggerContext context() {
    return (LoggerContext) LoggerFactory.getILoggerFactory();
  }

  /** Logback's own policies read the path as a pattern, and fail on a folder named "50%". */
  private static final class KeepOlder extends RollingPolicyBase {
    @Override
    public String getActiveFileName() {
      return getParentsRawFileProperty();
    }

    @Override
    public void rollover() {
      try {
        for (int age = OLD_FILES; age > 0; age--) {
          if (Files.exists(file(age - 1))) {
            Files.move(file(age - 1), file(age), StandardCopyOption.REPLACE_EXISTING);
          }
        }
      } catch (IOException e) {
        throw new RolloverFailure("The log could not be renamed", e);
      }
    }

    private Path file(int age) {
      return Path.of(getActiveFileName() + (age == 0 ? "" : "." + age));
    }
  }

  /** JavaFX and the JDK log this way, and would otherwise write to the terminal. */
  private static final class PlatformLog extends Handler {
    @Override
    public void publish(LogRecord entry) {
      LoggerFactory.getLogger(String.valueOf(entry.getLoggerName()))
          .info(new java.util.logging.SimpleFormatter().formatMessage(entry), entry.getThrown());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
