package org.mcdata.console.app;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mcdata.console.sound.Speaker;
import org.mcdata.console.sound.Tone;

/** A PC with no sound device, whatever the one that runs the tests has. */
final class NoSpeaker implements Speaker {
  final List<Tone> tried = new CopyOnWriteArrayList<>();

  @Override
  public CompletableFuture<Boolean> play(Tone tone) {
    tried.add(tone);
    return probe();
  }

  @Override
  public CompletableFuture<Boolean> probe() {
    return CompletableFuture.completedFuture(false);
  }
}
