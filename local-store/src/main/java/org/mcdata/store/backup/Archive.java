package org.mcdata.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.MalformedException;

/** A backup whose checksum has been found right. */
public final class Archive implements AutoCloseable {
  /** Where a ZIP file has the name of its first entry. */
  private static final int FIRST_NAME_AT = 30;

  private static final int MAX_MANIFEST_BYTES = 1 << 20;

  private final Path path;
  private final ZipFile zip;
  private final Runnable checkpoint;

  private record Format(int format) {}

  private Archive(Path path, ZipFile zip, Runnable checkpoint) {
    this.path = path;
    this.zip = zip;
    this.checkpoint = checkpoint;
  }

  /**
   * Reads the whole file.
   *
   * @param checkpoint runs often, here and while an entry is read, and ends the work by throwing
   * @throws Problem if it is missing, foreign, cut short or damaged
   */
  public static Archive open(Path path, Runnable checkpoint) {
    if (!Files.isRegularFile(path)) {
      throw new Problem("There is no file " + path + ": check the backup's name.");
    }
    try (FileChannel file = FileChannel.open(path)) {
      if (!beginsAsOne(file) && !Seal.isOn(file)) {
        throw new Problem(
            path
                + " is not a backup of MCData Console: give a file that 'mcdata backup' or the server's schedule wrote.");
      } else if (!Seal.isOn(file)) {
        throw damaged(path, "it is cut short, or its end was changed");
      } else if (!Seal.fits(file, checkpoint)) {
        throw damaged(path, "its checksum does not match");
      }
      return new Archive(path, new ZipFile(path.toFile()), checkpoint);
    } catch (ZipException e) {
      throw damaged(path, "its list of contents cannot be read");
    } catch (IOException e) {
      throw new Problem(
          path + " cannot be read: use the account that owns it, and check the disk.", e);
    }
  }

  /** Whether it looks like a backup, whole or not. */
  public static boolean isOne(Path path) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      return beginsAsOne(file);
    }
  }

  /** Refuses one that needs a later format, or a later schema than this. */
  public Manifest manifest(int schema) throws IOException {
    try (InputStream in = read(Manifest.ENTRY)) {
      String json = new String(in.readNBytes(MAX_MANIFEST_BYTES), UTF_8);
      if (Json.read(json, Format.class).format() <= Manifest.FORMAT) {
        Manifest manifest = Json.read(json, Manifest.class);
        if (manifest.format() < 1 || manifest.schema() < 1) {
          throw damaged("its manifest names no format or schema");
        } else if (manifest.schema() <= schema) {
          return manifest;
        }
      }
      throw new Problem(
          path
              + " was written by a newer version of MCData Console: install that version to restore it.");
    } catch (MalformedException e) {
      throw damaged("its manifest cannot be read");
    }
  }

  /** Of all entries but the manifest. */
  public Stream<String> names() {
    return zip.stream().map(ZipEntry::getName).filter(name -> !name.equals(Manifest.ENTRY));
  }

  /** Of all entries, unpacked. */
  public long bytes() {
    return zip.stream().mapToLong(ZipEntry::getSize).sum();
  }

  /** Gives no more than the entry claims to hold, so that {@link #bytes} is a bound. */
  public InputStream read(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged("it lacks " + name);
    }
    return new FilterInputStream(zip.getInputStream(entry)) {
      private long left = entry.getSize();

      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        checkpoint.run();
        int count = super.read(into, from, length);
        left -= Math.max(0, count);
        if (left < 0) {
          throw damaged(name + " is larger than it claims");
        }
        return count;
      }
    };
  }

  public Path path() {
    return path;
  }

  public Problem damaged(String how) {
    return damaged(path, how);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static boolean beginsAsOne(FileChannel file) throws IOException {
    return Seal.text(file, FIRST_NAME_AT, Manifest.ENTRY.length()).equals(Manifest.ENTRY);
  }

  private static Problem damaged(Path path, String how) {
    return new Problem(
        "The backup " + path + " is damaged (" + how + "): copy it again, or use another.");
  }
}
