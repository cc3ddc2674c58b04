package org.mcdata.console.exercise;

import java.nio.file.Path;
import java.net.URI;

/** A running training exercise: its server on loopback, its crews and its scenes. */
public final class Exercise implements AutoCloseable {
  private Exercise() {}

  /** Returns once the server is up. The crews sign in afterwards. */
  public static Exercise start(Path dataFolder) {
    throw new UnsupportedOperationException();
  }

  /** A folder that is new and this exercise's alone, for the console's data too. */
  public Path folder() {
    throw new UnsupportedOperationException();
  }

  public URI url() {
    throw new UnsupportedOperationException();
  }

  /** The name that the trainee signs in with. */
  public String dispatcher() {
    throw new UnsupportedOperationException();
  }

  public String password() {
    throw new UnsupportedOperationException();
  }

  /** Starts the scenes, once the dispatcher is signed in. Later calls do nothing. */
  public void begin() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {}
}
