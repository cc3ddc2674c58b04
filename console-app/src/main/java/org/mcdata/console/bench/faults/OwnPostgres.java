package org.mcdata.console.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.TemporaryFolder;
import org.mcdata.engine.model.Problem;

/**
 * A PostgreSQL of the run's own, on loopback and with its usual settings, from the machine's
 * programs.
 */
final class OwnPostgres {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** PostgreSQL will not run as root. */
  private static final boolean AS_NOBODY = "root".equals(System.getProperty("user.name"));

  private final Rig rig;
  private final TemporaryFolder folder;
  private final Path programs = programs();
  private final InetSocketAddress address = ServerProcess.freeAddress();
  private final String password = UUID.randomUUID().toString();

  OwnPostgres(Rig rig) {
    this.rig = rig;
    folder = TemporaryFolder.in(requireNonNull(rig.folder().path().toAbsolutePath().getParent()));
    rig.atEnd(folder::close);
    try {
      Files.writeString(folder.path().resolve("password"), password);
      if (AS_NOBODY) {
        Files.setOwner(
            folder.path(),
            folder
                .path()
                .getFileSystem()
                .getUserPrincipalLookupService()
                .lookupPrincipalByName("nobody"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    require(
        launch(
            "initdb",
            "--username=mcdata",
            "--pwfile=password",
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C"));
    rig.atEnd(() -> launch("pg_ctl", "stop", "--mode=immediate").onExit().join());
    start();
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + address.getPort() + "/postgres?user=mcdata";
  }

  Map<String, String> environment() {
    return Map.of("MCDATA_DATABASE_PASSWORD", password);
  }

  void start() {
    require(
        launch(
            "pg_ctl",
            "start",
            "--log=log",
            "--options=-h 127.0.0.1 -k '' -p " + address.getPort()));
  }

  /** After a crash it has to recover from its log. */
  void stop(boolean crash) {
    require(launch("pg_ctl", "stop", crash ? "--mode=immediate" : "--mode=fast"));
  }

  private void require(Process tool) {
    if (rig.result("PostgreSQL", PATIENCE, tool.onExit()).exitValue() != 0) {
      throw new Problem(
          "PostgreSQL failed: " + tool.errorReader(UTF_8).lines().collect(Collectors.joining(" ")));
    }
  }

  private Process launch(String program, String... arguments) {
    List<String> command =
        new ArrayList<>(AS_NOBODY ? List.of("runuser", "-u", "nobody", "--") : List.of());
    command.add(programs.resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.path().toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("PGDATA", folder.path().toAbsolutePath().resolve("data").toString());
    try {
      return builder.start();
    } catch (IOException e) {
      throw new Problem(command.get(0) + " could not be started: check that it is installed.", e);
    }
  }

  /** Debian keeps them off the path. */
  private static Path programs() {
    File[] versions = requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
    return Stream.concat(
            Pattern.compile(File.pathSeparator)
                .splitAsStream(requireNonNullElse(System.getenv("PATH"), ""))
                .map(Path::of),
            Stream.of(versions)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin")))
        .filter(place -> Files.isExecutable(place.resolve("initdb")))
        .findFirst()
        .orElseThrow(
            () ->
                new Problem(
                    "This needs PostgreSQL's initdb and pg_ctl: install them, as with apt install postgresql."));
  }
}
