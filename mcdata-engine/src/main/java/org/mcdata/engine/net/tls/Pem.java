package org.mcdata.engine.net.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;

/**
 * A file of certificates or keys as people save them: in any encoding, indented, and with other
 * text between the blocks. One with no block is taken for DER.
 */
public record Pem(Path file, Bytes content) {
  /** The longest lists of public authorities take a quarter of this. */
  private static final int MAX_BYTES = 2 << 20;

  private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----");

  /** What stands between a BEGIN line and its END. */
  public record Block(String label, String body) {
    public static Block of(String label, byte[] der) {
      return new Block(label, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der));
    }

    public byte[] der() {
      return Base64.getMimeDecoder().decode(body);
    }

    public String text() {
      return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }

    @Override
    public String toString() {
      return label;
    }
  }

  public static Pem read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(MAX_BYTES + 1);
      if (content.length > MAX_BYTES) {
        throw new Problem(file + " is over 2 MB, so it is no certificate or key: check the name.");
      }
      return new Pem(file, Bytes.of(content));
    } catch (NoSuchFileException e) {
      throw new Problem("There is no file " + file + ": check the name.", e);
    } catch (IOException e) {
      throw new Problem(file + " cannot be read: check that this account may read it.", e);
    }
  }

  public List<Block> blocks() {
    // All that matters is ASCII, so this reads UTF-16 too.
    String text = new String(content.toArray(), ISO_8859_1).replace("\0", "");
    List<Block> blocks = new ArrayList<>();
    Matcher begin = BEGIN.matcher(text);
    int end = 0;
    while (begin.find(end)) {
      end = text.indexOf("-----END " + begin.group(1) + "-----", begin.end());
      if (end < 0) {
        throw new Problem(file + " is cut short: its " + begin.group(1) + " has no END line.");
      }
      Stream<String> lines = text.substring(begin.end(), end).strip().lines().map(String::strip);
      blocks.add(new Block(begin.group(1), lines.collect(Collectors.joining("\n"))));
    }
    return blocks;
  }

  /** At least one, in the file's order. */
  public List<X509Certificate> certificates() {
    List<Block> blocks = blocks();
    List<X509Certificate> found = new ArrayList<>();
    try {
      List<byte[]> encodings =
          blocks.isEmpty()
              ? List.of(content.toArray())
              : blocks.stream()
                  .filter(block -> block.label().matches("CERTIFICATE|PKCS7"))
                  .map(Block::der)
                  .toList();
      for (byte[] der : encodings) {
        CertificateFactory.getInstance("X.509")
            .generateCertificates(new ByteArrayInputStream(der))
            .forEach(certificate -> found.add((X509Certificate) certificate));
      }
    } catch (CertificateException | IllegalArgumentException e) {
      throw new Problem(file + " is damaged, or is not a certificate in PEM or DER.", e);
    }
    if (found.isEmpty()) {
      throw new Problem(file + " holds no certificate: give a file with BEGIN CERTIFICATE in it.");
    }
    return found;
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
