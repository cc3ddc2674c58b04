package org.mcdata.console.app;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.exercise.Exercise;
import org.mcdata.console.session.Login;
import org.mcdata.console.session.Session;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.store.console.ConsoleStore;

/** All that the console has open and must close, from whichever thread ends it. Methods block. */
final class Holdings {
  private final Path data;
  private final Function<Path, Exercise> exercises;
  private volatile @Nullable ControlRoom room;
  private volatile @Nullable Exercise exercise;
  private volatile @Nullable Session session;
  private final Object serverLock = new Object();
  private boolean ended;

  Holdings(Path data, Function<Path, Exercise> exercises) {
    this.exercises = exercises;
    this.data = data;
  }

  /** Does not block. */
  Optional<ControlRoom> room() {
    return Optional.ofNullable(room);
  }

  /** Does not block. */
  Optional<Exercise> exercise() {
    return Optional.ofNullable(exercise);
  }

  ControlRoom host(ServerAddress address, @Nullable SiteFile site) {
    synchronized (serverLock) {
      ControlRoom open = room != null ? room : ControlRoom.open(data, address, site);
      room = open;
      return open;
    }
  }

  /** Ends the session first, so that it leaves in good order. */
  void stopHosting() {
    signOut();
    synchronized (serverLock) {
      room().ifPresent(ControlRoom::stop);
      room = null;
    }
  }

  Exercise train() {
    synchronized (serverLock) {
      Exercise started = exercises.apply(data);
      exercise = started;
      return started;
    }
  }

  /** Opens the store while the server may still be starting, in place of any earlier session. */
  synchronized Session signIn(Path folder, Supplier<Login> login) {
    closeSession();
    if (ended) {
      throw new CancellationException();
    }
    ConsoleStore store = ConsoleStore.open(folder);
    Login who;
    try {
      who = login.get();
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
    Session opened =
        Session.open(store, who, McDataClient::connect, Platform::runLater, InstantSource.system());
    session = opened;
    return opened;
  }

  /** Ends the session, and the exercise if that is what it was. */
  synchronized void signOut() {
    closeSession();
    synchronized (serverLock) {
      Optional.ofNullable(exercise).ifPresent(Exercise::close);
      exercise = null;
    }
  }

  /** Closes all but the control room. */
  synchronized void end() {
    ended = true;
    signOut();
  }

  private void closeSession() {
    Optional.ofNullable(session).ifPresent(Session::close);
    session = null;
  }
}
