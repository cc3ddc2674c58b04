package org.mcdata.console.sound;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.mcdata.console.ui.Background;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens the device anew for each tone, so that a headset plugged in during the shift is used. */
final class SystemSpeaker implements Speaker {
  private static final Logger LOG = LoggerFactory.getLogger(SystemSpeaker.class);
  private static final int PATIENCE_SECONDS = 5;

  /** A driver that hangs keeps its thread, so their number is bounded. */
  private final Semaphore threads = new Semaphore(4);

  @Override
  public CompletableFuture<Boolean> play(Tone tone) {
    return attempt(tone::samples);
  }

  @Override
  public CompletableFuture<Boolean> probe() {
    return attempt(() -> new byte[0]);
  }

  private CompletableFuture<Boolean> attempt(Supplier<byte[]> samples) {
    if (!threads.tryAcquire()) {
      return CompletableFuture.completedFuture(false);
    }
    return Background.supply(() -> write(samples.get()))
        .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  private boolean write(byte[] samples) {
    try (SourceDataLine line = AudioSystem.getSourceDataLine(Tone.FORMAT)) {
      line.open(Tone.FORMAT);
      line.start();
      int written = line.write(samples, 0, samples.length);
      line.drain();
      return written == samples.length;
    } catch (LineUnavailableException | RuntimeException | LinkageError e) {
      LOG.debug("No sound: {}", e.toString());
      return false;
    } finally {
      threads.release();
    }
  }
}
