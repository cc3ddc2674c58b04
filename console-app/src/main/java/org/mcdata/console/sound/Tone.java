package org.mcdata.console.sound;

import java.nio.ByteBuffer;
import java.util.List;
import javax.sound.sampled.AudioFormat;

/** The generated sounds, least urgent first. Each differs in rhythm as well as in pitch. */
public enum Tone {
  /** One soft, rising pair of notes. */
  MESSAGE(0.25, new Note(660, 70), new Note(880, 110)),
  /** Two quick knocks and a higher note, for a question that will not wait. */
  REQUEST(
      0.4, new Note(784, 80), Note.rest(60), new Note(784, 80), Note.rest(60), new Note(1047, 220)),
  /** Three slow pulses. */
  IMMINENT_PERIL(
      0.6,
      new Note(587, 260),
      Note.rest(140),
      new Note(587, 260),
      Note.rest(140),
      new Note(587, 260)),
  /** A fast high-low siren. */
  EMERGENCY(
      0.9,
      new Note(1319, 130),
      new Note(988, 130),
      new Note(1319, 130),
      new Note(988, 130),
      new Note(1319, 130),
      new Note(988, 130),
      new Note(1319, 130),
      new Note(988, 130));

  private static final int RATE = 44_100;
  private static final int FADE = RATE / 125;

  static final AudioFormat FORMAT = new AudioFormat(RATE, Short.SIZE, 1, true, true);

  private record Note(int hertz, int millis) {
    static Note rest(int millis) {
      return new Note(0, millis);
    }

    int frames() {
      return RATE * millis / 1000;
    }
  }

  private final double volume;
  private final List<Note> notes;

  Tone(double volume, Note... notes) {
    this.volume = volume;
    this.notes = List.of(notes);
  }

  /** In {@link #FORMAT}. Notes fade in and out, since a hard edge clicks in a headset. */
  byte[] samples() {
    ByteBuffer out = ByteBuffer.allocate(notes.stream().mapToInt(Note::frames).sum() * Short.BYTES);
    for (Note note : notes) {
      for (int frame = 0; frame < note.frames(); frame++) {
        double fade = Math.min(1, Math.min(frame, note.frames() - 1 - frame) / (double) FADE);
        double wave = Math.sin(2 * Math.PI * note.hertz() * frame / RATE);
        out.putShort((short) (Short.MAX_VALUE * volume * fade * wave));
      }
    }
    return out.array();
  }
}
