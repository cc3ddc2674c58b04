package org.mcdata.console.command.send;

import java.nio.file.Path;
import org.mcdata.console.command.client.Errand;
import org.mcdata.console.command.options.Converters;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import picocli.CommandLine.Option;

/** Which file to send, and by which route. */
@SuppressWarnings("NullAway.Init") // picocli sets the required option.
final class FileOptions {
  @Option(
      names = "--file",
      required = true,
      paramLabel = "PATH",
      description =
          "Sends this file. TEXT is then its caption, and --timeout how long it may stand still (default: "
              + Errand.STANDSTILL_SECONDS
              + ").")
  private Path path;

  @Option(names = "--mandatory", description = "Has recipients download it without being asked.")
  private boolean mandatory;

  @Option(
      names = "--stream",
      description = "Sends it over MSRP, so that recipients get it while it is being sent.")
  private boolean stream;

  @Option(
      names = "--rate",
      paramLabel = "BYTES",
      converter = Converters.ToCount.class,
      description = "As --stream, at no more than this many bytes a second.")
  private int rate;

  @Option(
      names = "--keep",
      description =
          "Keeps its contents in the user's message store after the offer expires. Not with --stream or --rate.")
  private boolean keep;

  /** The server is asked to keep a file in the request that offers an upload. */
  boolean isContradictory() {
    return keep && (stream || rate > 0);
  }

  Path path() {
    return path;
  }

  Payload.File describe(String caption) {
    Payload.File file = FileTransfers.describe(path).describedAs(caption);
    return mandatory ? file.asMandatory() : file;
  }

  Transfer start(FileTransfers files, Sds offer) {
    if (keep) {
      return files.sendAndKeep(offer, path);
    }
    return stream || rate > 0 ? files.stream(offer, path, rate) : files.send(offer, path);
  }
}
