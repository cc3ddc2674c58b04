package org.mcdata.console.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;

/** Each feature's words and styles, which are in files of its name. */
public final class Bundles {
  private static final List<String> WORDS =
      List.of(
          "common",
          "refusals",
          "frame",
          "start",
          "profile",
          "talk",
          "files",
          "alarms",
          "live",
          "offnetwork",
          "handover",
          "map",
          "field",
          "archive",
          "admin",
          "roster",
          "coach");

  /** Of two rules that are as specific, the later file's wins. */
  private static final List<String> STYLES =
      List.of("common", "frame", "map", "alarms", "talk", "field", "live", "archive", "admin");

  private Bundles() {}

  public static List<String> stylesheets() {
    return STYLES.stream()
        .map(name -> "/org/mcdata/console/styles/" + name + ".css")
        .map(path -> requireNonNull(Bundles.class.getResource(path), path).toExternalForm())
        .toList();
  }

  /** Throws if two bundles have the same key. */
  static Map<String, String> texts() {
    return WORDS.stream()
        .map(name -> ResourceBundle.getBundle("org.mcdata.console.words." + name))
        .flatMap(
            bundle -> bundle.keySet().stream().map(key -> Map.entry(key, bundle.getString(key))))
        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
