package org.mcdata.console.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.apache.commons.io.file.PathUtils;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;

/** A hidden folder beside the target, in which an export grows until it is whole. */
record Scratch(Path folder, Path target) implements Closeable {
  static Scratch beside(Path given) throws IOException {
    Path target = given.toAbsolutePath();
    Path parent = target.getParent();
    if (parent == null || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new Problem(Texts.of("problem.notAFile", target));
    }
    if (!Files.isDirectory(parent)) {
      throw new Problem(Texts.of("problem.noFolder", parent));
    }
    return new Scratch(Files.createTempDirectory(parent, ".mcdata-export-"), target);
  }

  /** Unlike that of {@link Files}, it does not fail on half a surrogate pair. */
  static Writer writer(Path file) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8));
  }

  static void copy(Path file, OutputStream out, Runnable stopIfCancelled) throws IOException {
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int length = in.read(block); length >= 0; length = in.read(block)) {
        stopIfCancelled.run();
        out.write(block, 0, length);
      }
    }
  }

  static String sha256(Path file, Runnable stopIfCancelled) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest), stopIfCancelled);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The target is either what it was or the whole export, whenever the power fails. */
  void publish(Path whole) throws IOException {
    try (FileChannel written = FileChannel.open(whole, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    Files.move(whole, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() {
    try {
      PathUtils.deleteDirectory(folder);
    } catch (IOException e) {
      LoggerFactory.getLogger(Scratch.class).warn("{} could not be removed", folder, e);
    }
  }
}
