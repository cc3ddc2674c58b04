package org.mcdata.packaging.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes this platform's installers from the distribution. */
public final class Installer {
  private Installer() {}

  /** Takes the module's folder, the version, and whether to make an rpm where that is possible. */
  public static void main(String[] arguments) throws IOException {
    Build build =
        new Build(Path.of(arguments[0]), arguments[1], Boolean.parseBoolean(arguments[2]));
    Folders.renew(build.output());
    Folders.renew(build.work());

    List<Path> jars = Jars.gather(build.distribution().resolve("lib"), build.app());
    Notices notices = new Notices();
    notices.addLibraries(Library.listedIn(build.libraries()), jars);
    TrimmedRuntime.link(build.runtime(), jars.stream().filter(Library::isOurs).toList());
    notices.addRuntime();

    Platform platform = Platform.current(build);
    platform.prepare(notices);
    Files.writeString(build.notices(), notices.text());
    platform.pack();
  }
}
