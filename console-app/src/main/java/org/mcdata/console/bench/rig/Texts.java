package org.mcdata.console.bench.rig;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Invented words, since one text over and over would flatter the index and any compression. */
public final class Texts {
  public static final int USUAL_BYTES = 100;

  private static final List<String> SYLLABLES =
      List.of(
          "al bar ben bro car dal den el fen for gar hal ing kel ley lin mar mor nor ock"
              .split(" ", -1));

  private Texts() {}

  public static String of(int bytes) {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    StringBuilder text = new StringBuilder();
    while (text.length() < bytes) {
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        text.append(SYLLABLES.get(random.nextInt(SYLLABLES.size())));
      }
      text.append(' ');
    }
    return text.substring(0, bytes - 1) + '.';
  }
}
