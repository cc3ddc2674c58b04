package org.mcdata.packaging.installer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The deb and the rpm, which hold the same tree around jpackage's application image.
 *
 * <p>jpackage's own packages will not do: they name their dependencies as the build machine does,
 * fail to install with no desktop, and can hold no unit, settings or command outside {@code /opt}.
 */
record Linux(Build build) implements Platform {
  private static final long DEB_LIMIT_BYTES = 90_000_000;
  private static final Pattern JPEG = Pattern.compile("(libjpeg\\.so\\.\\d+) => (/\\S+)");
  private static final Pattern GLIBC = Pattern.compile("GLIBC_2\\.(\\d+)");

  /** What OpenJFX's libraries may ask for. They are inside its jars, and so are not searched. */
  private static final int OLDEST_GLIBC = 28;

  @Override
  public void prepare(Notices notices) throws IOException {
    if (Files.exists(build.classList())) {
      Files.copy(build.classList(), build.app().resolve("classes.txt"));
    }
    // A distribution's JDK uses the system's libjpeg, which Debian and Ubuntu do not share.
    Path lib = build.runtime().resolve("lib");
    Matcher jpeg = JPEG.matcher(Tools.run("ldd", lib.resolve("libjavajpeg.so")));
    if (jpeg.find()) {
      Files.copy(Path.of(jpeg.group(2)), lib.resolve(jpeg.group(1)));
      notices.addLibjpeg();
    }
  }

  @Override
  public void pack() throws IOException {
    layOut();
    Map<String, String> facts = new HashMap<>();
    facts.put("version", build.version().replace('-', '~'));
    facts.put("glibc", "2." + glibcNeeded());
    boolean deb = Tools.exists("dpkg-deb");
    if (!deb || (build.wantsRpm() && Tools.exists("rpmbuild"))) {
      packRpm(facts);
    }
    if (deb) {
      packDeb(facts);
    }
  }

  private Path tree() {
    return build.work().resolve("tree");
  }

  private void layOut() throws IOException {
    Path icon = Files.write(place("usr/share/icons/hicolor/256x256/apps/mcdata.png"), Icon.png());
    build.jpackage(
        "--type", "app-image", "--name", "mcdata", "--icon", icon, "--dest", tree().resolve("opt"));
    // The script suits Java to each command, and makes it the process that signals reach.
    Files.copy(build.launchScript(), place("opt/mcdata/bin/mcdata"), REPLACE_EXISTING);
    Files.createSymbolicLink(place("usr/bin/mcdata"), Path.of("../../opt/mcdata/bin/mcdata"));
    Files.copy(build.source("linux/maintain"), place("opt/mcdata/lib/maintain"));
    Files.copy(build.source("linux/mcdata.default"), place("etc/default/mcdata"));
    Files.copy(
        build.source("linux/mcdata.service"), place("usr/lib/systemd/system/mcdata.service"));
    Files.copy(
        build.source("linux/mcdata.desktop"), place("usr/share/applications/mcdata.desktop"));
    Files.copy(build.notices(), place("usr/share/doc/mcdata/THIRD-PARTY-NOTICES.txt"));
    // Whatever the builder's umask was.
    Tools.run("chmod", "-R", "u=rwX,go=rX", tree());
  }

  private Path place(String name) throws IOException {
    Path file = tree().resolve(name);
    Files.createDirectories(file.getParent());
    return file;
  }

  /** A JDK that was built on a newer system needs a newer C library, and the package says so. */
  private int glibcNeeded() throws IOException {
    int needed = OLDEST_GLIBC;
    for (Path file : Folders.filesIn(build.runtime())) {
      if (file.getFileName().toString().contains(".so")) {
        Matcher version = GLIBC.matcher(Files.readString(file, ISO_8859_1));
        while (version.find()) {
          needed = Math.max(needed, Integer.parseInt(version.group(1)));
        }
      }
    }
    return needed;
  }

  private void packRpm(Map<String, String> facts) throws IOException {
    Path spec = fill("rpm/mcdata.spec", facts, build.work().resolve("mcdata.spec"));
    Tools.run(
        "rpmbuild",
        "-bb",
        spec,
        "--define=tree " + tree(),
        "--define=_topdir " + build.work().resolve("rpm"),
        "--define=_rpmdir " + build.output(),
        "--define=_build_name_fmt %%{NAME}-%%{VERSION}-%%{RELEASE}.%%{ARCH}.rpm");
  }

  private void packDeb(Map<String, String> facts) throws IOException {
    String architecture = Tools.run("dpkg", "--print-architecture").strip();
    facts.put("architecture", architecture);
    facts.put("kibibytes", String.valueOf(Folders.bytesIn(tree()) / 1024));
    fill("deb/control", facts, place("DEBIAN/control"));
    for (String name : List.of("conffiles", "postinst", "prerm", "postrm")) {
      Files.copy(build.source("deb/" + name), place("DEBIAN/" + name));
    }
    Tools.run("chmod", "-R", "u=rwX,go=rX", tree().resolve("DEBIAN"));
    Path deb =
        build.output().resolve("mcdata_%s_%s.deb".formatted(facts.get("version"), architecture));
    // xz takes ten times as long, to save little.
    Tools.run("dpkg-deb", "--root-owner-group", "-Zzstd", "-z9", "--build", tree(), deb);
    if (Files.size(deb) >= DEB_LIMIT_BYTES) {
      throw new IOException(deb + " has " + Files.size(deb) + " bytes, and must stay under 90 MB");
    }
  }

  private Path fill(String template, Map<String, String> facts, Path to) throws IOException {
    String text = Files.readString(build.source(template));
    for (Map.Entry<String, String> fact : facts.entrySet()) {
      text = text.replace("@" + fact.getKey() + "@", fact.getValue());
    }
    return Files.writeString(to, text);
  }
}
