package org.mcdata.console.exercise;

/** One strand of the incident. Scenes run side by side and know nothing of each other. */
interface Scene {
  /** Lays out what follows the opening, and gives the moment at which the scene is over. */
  Cue play(Cue opening);
}
