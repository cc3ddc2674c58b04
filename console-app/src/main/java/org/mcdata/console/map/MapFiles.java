package org.mcdata.console.map;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.mcdata.console.settings.Preference;
import org.mcdata.console.settings.Preferences;

/** The files that a map starts with, a path to a line, and where a change to that list goes. */
public record MapFiles(String paths, Consumer<String> remember) {
  public static MapFiles rememberedIn(Preferences preferences) {
    return new MapFiles(
        preferences.text(Preference.MAP_FILES),
        paths -> preferences.set(Preference.MAP_FILES, paths));
  }

  /** For the exercise, which must neither show the real map nor change it. */
  public static MapFiles only(Path file) {
    return new MapFiles(file.toString(), paths -> {});
  }
}
