package org.mcdata.console.history;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.session.Directory;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.field.Status;

/** Payloads in words. */
public final class PayloadText {
  private static final int PREVIEW_BYTES = 200;

  private PayloadText() {}

  public static String of(Payload payload) {
    if (payload instanceof Payload.Text text) {
      return text.text();
    } else if (payload instanceof Payload.Hyperlink link) {
      return link.url();
    } else if (payload instanceof Payload.File file) {
      return file.description().isBlank()
          ? FileWords.name(file)
          : Words.of("pair", FileWords.name(file), file.description());
    } else if (payload instanceof Payload.EnhancedStatus status) {
      return status.size() == 2
          ? Words.of("payload.statusNumber", status.data().asBuffer().getShort() & Status.MAX_ID)
          : Words.of("payload.statusUnknown");
    } else if (payload instanceof Payload.Location location) {
      Position at = location.position();
      return Words.of(
          "payload.location",
          Math.abs(at.latitude()),
          Words.of(at.latitude() < 0 ? "compass.south" : "compass.north"),
          Math.abs(at.longitude()),
          Words.of(at.longitude() < 0 ? "compass.west" : "compass.east"));
    }
    return Words.of(
        payload instanceof Payload.Binary ? "payload.binary" : "payload.other", payload.size());
  }

  /** A status reads as the label that its group gives it. */
  static String of(Payload payload, List<Status> statuses) {
    if (payload instanceof Payload.EnhancedStatus status) {
      return status
          .among(statuses)
          .map(known -> Words.of("payload.status", known.label()))
          .orElseGet(() -> of(status));
    }
    return of(payload);
  }

  /** A line for each payload. */
  public static String all(List<Payload> payloads, List<Status> statuses) {
    return payloads.stream()
        .map(payload -> of(payload, statuses))
        .collect(Collectors.joining("\n"));
  }

  public static String all(Sds sds, Directory directory) {
    return all(sds.payloads(), directory.statusesOf(sds.to().id()));
  }

  public static String preview(String text) {
    return Scripts.legible(Words.line(text, PREVIEW_BYTES));
  }

  /** The links that are safe to hand to a browser: any other scheme could start a program. */
  public static List<URI> webLinks(List<Payload> payloads) {
    return payloads.stream()
        .flatMap(
            payload ->
                payload instanceof Payload.Hyperlink link
                    ? web(link.url()).stream()
                    : Stream.empty())
        .toList();
  }

  private static Optional<URI> web(String url) {
    try {
      return Optional.of(new URI(url.strip()))
          .filter(
              uri ->
                  uri.getHost() != null && String.valueOf(uri.getScheme()).matches("(?i)https?"));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
