package org.mcdata.console.exercise;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.mcdata.console.coach.Brief;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.server.ServerAddress;

/** A running training exercise: its server on loopback, its crews and its scenes. */
public final class Exercise implements AutoCloseable {
  /** The incident. A feature that has something to show adds its scene here. */
  private static final List<Scene> SCENES =
      List.of(
          new FirstAttendance(),
          new CommandHandover(),
          new WaterSupply(),
          new Casualties(),
          new RoadClosure(),
          new GasCylinders(),
          new FalseAlarm(),
          new CrewInTrouble());

  private static final String TOWN = "Sennmouth.geojson";

  private final ExerciseFolder folder;
  private final LocalServer server;
  private final String password;
  private final Stage stage;
  private final CompletableFuture<Void> begun = new CompletableFuture<>();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final Cue opening;
  private final Cue storyTold;

  private Exercise(ExerciseFolder folder, LocalServer server, String password, int pace) {
    this.folder = folder;
    this.server = server;
    this.password = password;
    stage = new Stage(server.url(), password, pace, folder.path());
    // Twelve sign-ins would compete with the opening of the window.
    opening = Cue.when(stage, begun.thenCompose(now -> stage.signCrewsIn()));
    Stream.of(Unit.values()).forEach(unit -> opening.startsAs(unit, unit.firstDuty()));
    Cue calm = Cue.afterAll(stage, SCENES.stream().map(scene -> scene.play(opening)).toList());
    // Last, so that its request never competes with a crew that is calling for help.
    storyTold = new GasLog().play(calm);
  }

  /** Returns once the server is up. */
  public static Exercise start(Path dataFolder) {
    Exercise exercise = start(dataFolder, 1);
    new Routine(new Random()).play(exercise.storyTold);
    return exercise;
  }

  /** The scenes alone, {@code pace} times as fast as life. */
  public static Exercise start(Path dataFolder, int pace) {
    ExerciseFolder folder = ExerciseFolder.claimIn(dataFolder);
    try {
      folder.copyIn(Streets.MAP, TOWN);
      String password = UUID.randomUUID().toString();
      LocalServer server =
          LocalServer.startAfter(
              EarlierIncident.history(folder.path().resolve("yesterday")),
              folder.path(),
              ServerAddress.anyLoopbackPorts(),
              TrainingSite.with(password, pace));
      return new Exercise(folder, server, password, pace);
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** A folder that is new and this exercise's alone, for the console's data too. */
  public Path folder() {
    return folder.path();
  }

  /** The invented town in which it plays, as a GeoJSON file. */
  public Path town() {
    return folder.path().resolve(TOWN);
  }

  public URI url() {
    return server.url();
  }

  /** The name that the trainee signs in with. */
  public String dispatcher() {
    return TrainingSite.DISPATCHER.name();
  }

  public String password() {
    return password;
  }

  /**
   * Signs the crews in and starts the scenes, once the dispatcher is there. Later calls do nothing.
   */
  public void begin() {
    begun.complete(null);
  }

  public Brief brief() {
    return new Brief(
        Unit.COMMAND_1.id(),
        Group.INCIDENT.target(),
        EarlierIncident.UNREAD_WARNING,
        storyTold.reached());
  }

  Cue opening() {
    return opening;
  }

  Cue storyTold() {
    return storyTold;
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      try (folder;
          server) {
        stage.close();
      }
    }
  }
}
