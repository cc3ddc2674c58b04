package org.mcdata.engine.server.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.wire.Json;

/** What someone who helps with a fault needs. It is made of named parts, never of whole folders. */
record SupportBundle(Health health, List<SiteStore.StoredEntry> site, Path logs) {
  /** Of each log, the present file and the one before it. */
  private static final Pattern LOG_NAME = Pattern.compile("(server|console)\\.log(\\.1)?");

  private static final Pattern SECRET_KEY = Pattern.compile("(?i).*(password|passphrase|secret)");

  private record Versions(
      String mcdata, String java, String system, int processors, long maxHeapBytes) {}

  private record Configured(String kind, String name, JsonNode settings) {}

  Bytes pack() throws IOException {
    ByteArrayOutputStream bundle = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bundle)) {
      add(zip, "health.json", Json.write(health));
      add(zip, "versions.json", Json.write(versions()));
      add(
          zip,
          "configuration.json",
          Json.write(site.stream().map(SupportBundle::configured).toList()));
      add(zip, "threads.txt", threads());
      File[] files =
          logs.toFile()
              .listFiles(file -> file.isFile() && LOG_NAME.matcher(file.getName()).matches());
      for (File log : requireNonNullElse(files, new File[0])) {
        zip.putNextEntry(new ZipEntry("logs/" + log.getName()));
        copy(log.toPath(), zip);
      }
    }
    return Bytes.of(bundle.toByteArray());
  }

  private static void copy(Path log, ZipOutputStream zip) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(log), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        zip.write(LogLines.harmless(line).map(kept -> kept + '\n').orElse("").getBytes(UTF_8));
      }
    }
  }

  private static void add(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(UTF_8));
  }

  private Versions versions() {
    return new Versions(
        health.version(),
        System.getProperty("java.vendor") + ' ' + Runtime.version(),
        Stream.of("os.name", "os.version", "os.arch")
            .map(System::getProperty)
            .collect(Collectors.joining(" ")),
        Runtime.getRuntime().availableProcessors(),
        Runtime.getRuntime().maxMemory());
  }

  private static Configured configured(SiteStore.StoredEntry entry) {
    JsonNode settings = Json.read(entry.json(), JsonNode.class);
    hideSecrets(settings);
    return new Configured(entry.kind().name().toLowerCase(Locale.ROOT), entry.name(), settings);
  }

  private static void hideSecrets(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.properties().stream()
          .map(Map.Entry::getKey)
          .filter(SECRET_KEY.asMatchPredicate())
          .toList()
          .forEach(key -> object.put(key, LogLines.HIDDEN));
    }
    node.forEach(SupportBundle::hideSecrets);
  }

  private static String threads() {
    return Thread.getAllStackTraces().entrySet().stream()
        .map(
            thread ->
                Stream.of(thread.getValue())
                    .map(frame -> "\tat " + frame + '\n')
                    .collect(
                        Collectors.joining(
                            "",
                            thread.getKey().getName() + ' ' + thread.getKey().getState() + '\n',
                            "\n")))
        .sorted()
        .collect(Collectors.joining());
  }
}
