package org.mcdata.console.roster;

import java.security.SecureRandom;

/** Passwords that can be read out, and typed on a radio. */
public final class Passwords {
  /** Without i, l and o, which are taken for digits. Twenty of them hold 90 bits. */
  private static final String LETTERS = "abcdefghjkmnpqrstuvwxyz";

  private static final int GROUPS = 4;
  private static final int GROUP_LENGTH = 5;
  private static final SecureRandom RANDOM = new SecureRandom();

  private Passwords() {}

  public static String generate() {
    StringBuilder password = new StringBuilder();
    for (int i = 0; i < GROUPS * GROUP_LENGTH; i++) {
      if (i > 0 && i % GROUP_LENGTH == 0) {
        password.append('-');
      }
      password.append(LETTERS.charAt(RANDOM.nextInt(LETTERS.length())));
    }
    return password.toString();
  }
}
