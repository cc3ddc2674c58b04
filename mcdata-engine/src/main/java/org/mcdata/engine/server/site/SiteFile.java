package org.mcdata.engine.server.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;

/** A site file that has been read and checked: users and groups to add or update. */
public final class SiteFile {
  private static final int MAX_BYTES = 64 << 20;
  static final int MAX_PASSWORD = 1_000;
  private static final Pattern DOMAIN = Pattern.compile("[a-z0-9]([a-z0-9.-]{0,158}[a-z0-9])?");

  private final JsonFields root;
  private final String domain;
  private final List<Entry> entries = new ArrayList<>();

  private SiteFile(JsonTree tree) {
    root = new JsonFields(tree);
    domain =
        root.text("domain")
            .orElseThrow(() -> root.missing("domain"))
            .strip()
            .toLowerCase(Locale.ROOT);
    if (!DOMAIN.matcher(domain).matches()) {
      throw root.fault("domain", "must be a host name such as fire.example.org");
    }
    entries.add(new Entry(EntryKind.DOMAIN, domain, tree.emptyObject(), null));
    JsonTree service = root.object("service").tree();
    if (root.keys().contains("service")) {
      entries.add(new Entry(EntryKind.SERVICE, "service", service, null));
    }
    add(EntryKind.USER, "users");
    add(EntryKind.GROUP, "groups");
    add(EntryKind.ALIAS, "aliases");
    root.refuseUnknownKeys();
    // References wait for the stored site, which may hold what they name.
    Site.withoutCheckingReferences(domain, entries);
  }

  /** Throws a {@link Problem} that names the file, the line and the fault. */
  public static SiteFile read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] octets = in.readNBytes(MAX_BYTES + 1);
      if (octets.length > MAX_BYTES) {
        throw new Problem(file + " is larger than 64 MB: check that it is the site file.");
      }
      return parse(decode(octets, file), file.toString());
    } catch (NoSuchFileException e) {
      throw new Problem("The site file " + file + " does not exist: check the path.", e);
    } catch (IOException e) {
      throw new Problem(
          "The site file "
              + file
              + " cannot be read: check that it is a file that this account may read.",
          e);
    }
  }

  /** As {@link #read}, for text that a program made; {@code source} names it in an error. */
  public static SiteFile parse(String json, String source) {
    return new SiteFile(JsonTree.parse(json, source, true));
  }

  /** A new site: its first administrator, and one group, Operations, that they are a member of. */
  public static SiteFile founding(String domain, String administrator, String password) {
    String name = JsonTree.quote(administrator);
    String json =
        """
        {"domain": %s,
         "users": [{"name": %s, "role": "administrator", "password": %s}],
         "groups": [{"name": "operations", "displayName": "Operations", "members": [%s]}]}
        """
            .formatted(JsonTree.quote(domain), name, JsonTree.quote(password), name);
    return new SiteFile(JsonTree.parse(json, "The new site", false));
  }

  /** A site that has only its domain. */
  public static SiteFile empty(String domain) {
    return new SiteFile(
        JsonTree.parse("{\"domain\": " + JsonTree.quote(domain) + '}', "The site", false));
  }

  /** What a server with just this site would tell the user. Throws a {@link Problem}. */
  public Profile profileOf(String name) {
    Site site = Site.of(domain, entries);
    return site.users().stream()
        .filter(user -> user.name().equals(name) || user.id().uri().equals(name))
        .findFirst()
        .map(user -> Profiles.of(user, site))
        .orElseThrow(
            () -> new Problem("The site file has no enabled user '" + name + "': check the name."));
  }

  String domain() {
    return domain;
  }

  List<Entry> entries() {
    return entries;
  }

  Problem otherDomain(String stored) {
    return root.fault(
        "domain",
        "is "
            + domain
            + " but the data folder belongs to "
            + stored
            + ": correct it, or choose another data folder");
  }

  private void add(EntryKind kind, String key) {
    for (JsonTree item : root.list(key).orElse(List.of())) {
      JsonFields entry = new JsonFields(item);
      String password = kind == EntryKind.USER ? entry.text("password").orElse(null) : null;
      if (password != null && (password.isEmpty() || password.length() > MAX_PASSWORD)) {
        throw entry.fault("password", "must have 1 to " + MAX_PASSWORD + " characters");
      }
      entries.add(
          new Entry(
              kind,
              Names.nameOf(entry),
              kind == EntryKind.USER ? item.without("password") : item,
              password));
    }
  }

  /** Follows a byte-order mark, and does not guess at a code page. */
  private static String decode(byte[] octets, Path file) {
    int mark = octets.length < 2 ? 0 : ByteBuffer.wrap(octets).getChar();
    Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : UTF_8;
    CharBuffer decoded = CharBuffer.allocate(octets.length);
    boolean faulty = charset.newDecoder().decode(ByteBuffer.wrap(octets), decoded, true).isError();
    String text = decoded.flip().toString();
    if (faulty || text.contains("\0")) {
      long line = 1 + text.chars().takeWhile(c -> c != 0).filter(c -> c == '\n').count();
      throw new Problem(
          file + ", line " + line + ": this is not UTF-8 text: save the file again as UTF-8.");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
