package org.mcdata.console.sound;

import java.util.concurrent.CompletableFuture;

/** Where tones go. Neither method blocks, and both futures give whether the device worked. */
public interface Speaker {
  /** The default sound device of this PC, whichever that is when a tone is played. */
  static Speaker ofSystem() {
    return new SystemSpeaker();
  }

  /** Completes when the tone has ended. */
  CompletableFuture<Boolean> play(Tone tone);

  /** Opens the device and makes no sound. */
  CompletableFuture<Boolean> probe();
}
