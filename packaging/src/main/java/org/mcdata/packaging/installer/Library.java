package org.mcdata.packaging.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** A dependency, as its POM describes it. */
record Library(
    String artifact,
    String version,
    String name,
    String home,
    String authors,
    List<String> offered) {

  /** Reads what {@code libraries.ftl} wrote. */
  static List<Library> listedIn(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .filter(line -> !line.isBlank())
        .map(line -> List.of(line.split("\t", -1)))
        .map(
            row ->
                new Library(
                    row.get(0),
                    row.get(1),
                    row.get(2),
                    row.get(3),
                    row.get(4),
                    row.subList(5, row.size())))
        .toList();
  }

  static boolean isOurs(Path jar) {
    return jar.getFileName().toString().matches("(mcdata-engine|local-store|console-app)-.*");
  }

  /** A library may have several jars, such as one for each platform. */
  boolean owns(Path jar) {
    return jar.getFileName()
        .toString()
        .matches(Pattern.quote(artifact + "-" + version) + "(-.+)?\\.jar");
  }

  /** A POM that names several licences offers a choice. Fails if none of them is allowed. */
  Licence licence() {
    return offered.stream()
        .flatMap(one -> Licence.named(one).stream())
        .min(Comparator.naturalOrder())
        .orElseThrow(
            () ->
                new IllegalStateException(
                    ("%s %s cannot be shipped under %s. The GPL needs the class-path exception, "
                            + "and the AGPL is never allowed; add any other that is to Licence.")
                        .formatted(artifact, version, offered)));
  }
}
