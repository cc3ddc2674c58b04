package org.mcdata.packaging.installer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The third-party notices: what is shipped, what its jars say, and each licence's text once. */
final class Notices {
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i).*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)");
  private static final String RULE = "=".repeat(78);

  private final List<String> entries = new ArrayList<>();
  private final Set<String> licences = new TreeSet<>();

  /** Many jars carry the same text. Each text has the files that hold it. */
  private final Map<String, List<String>> carried = new LinkedHashMap<>();

  /** Fails if a jar has no known origin, or a licence that is not allowed. */
  void addLibraries(List<Library> libraries, List<Path> jars) throws IOException {
    Set<Library> shipped = new TreeSet<>(Comparator.comparing(Library::artifact));
    for (Path jar : jars.stream().filter(jar -> !Library.isOurs(jar)).toList()) {
      shipped.add(
          libraries.stream()
              .filter(library -> library.owns(jar))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("No licence is known for " + jar)));
      readLegalFiles(jar);
    }
    for (Library library : shipped) {
      Licence licence = library.licence();
      add(
          "%s (%s %s)".formatted(library.name(), library.artifact(), library.version()),
          library.authors().isEmpty() ? "its authors" : library.authors(),
          library.home(),
          licence.title(),
          licence.texts());
    }
  }

  void addRuntime() {
    Licence licence = Licence.GPL_WITH_CLASS_PATH_EXCEPTION;
    add(
        "OpenJDK %s, built by %s. Its own notices are in the runtime's folder 'legal'"
            .formatted(Runtime.version(), System.getProperty("java.vendor")),
        "Oracle and others",
        "https://openjdk.org/",
        licence.title(),
        licence.texts());
  }

  void addLibjpeg() {
    List<String> texts = List.of("IJG", "BSD-3-Clause", "Zlib");
    add(
        "libjpeg-turbo. This software is based in part on the work of the Independent JPEG Group",
        "the Independent JPEG Group and the libjpeg-turbo Project",
        "https://libjpeg-turbo.org/",
        String.join(" AND ", texts),
        texts);
  }

  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    section(
        text,
        Build.PRODUCT + " includes this software. Each address leads to its source.",
        String.join("\n", entries));
    carried.forEach((words, files) -> section(text, String.join("\n", files), words));
    for (String licence : licences) {
      section(text, licence, standardText(licence));
    }
    return text.toString();
  }

  private void add(String what, String authors, String home, String licence, List<String> texts) {
    entries.add(
        Stream.of(what, "By " + authors, home, "Licence: " + licence)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n  ", "", "\n")));
    licences.addAll(texts);
  }

  private void readLegalFiles(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          String words = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
          carried
              .computeIfAbsent(words.replace("\r", "").stripTrailing(), text -> new ArrayList<>())
              .add(jar.getFileName() + ": " + entry.getName());
        }
      }
    }
  }

  private static String standardText(String spdxId) throws IOException {
    try (InputStream in =
        Notices.class.getResourceAsStream("/resources/stdlicenses/" + spdxId + ".json")) {
      JsonNode licence = new ObjectMapper().readTree(requireNonNull(in, spdxId));
      return licence
          .required(licence.has("licenseText") ? "licenseText" : "licenseExceptionText")
          .asText();
    }
  }

  private static void section(StringBuilder text, String title, String body) {
    text.append(String.join("\n", RULE, title, RULE, "", body.stripTrailing(), "", ""));
  }
}
