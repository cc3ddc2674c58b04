package org.mcdata.packaging.installer;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The dmg. Dragging an application runs nothing, so its user links the command. */
record MacOs(Build build) implements Platform {
  @Override
  public void prepare(Notices notices) throws IOException {
    Files.copy(build.launchScript(), build.app().resolve("mcdata"), COPY_ATTRIBUTES);
  }

  @Override
  public void pack() throws IOException {
    Path icon = Files.write(build.work().resolve("mcdata.icns"), Icon.icns());
    Path made = build.work().resolve("dmg");
    build.jpackage(
        "--type",
        "dmg",
        "--name",
        Build.PRODUCT,
        "--app-version",
        bundleVersion(),
        "--icon",
        icon,
        "--mac-package-identifier",
        "org.mcdata.console",
        "--dest",
        made);
    Files.move(
        Folders.filesIn(made).get(0),
        build.output().resolve(Build.PRODUCT + "-" + build.version() + ".dmg"));
  }

  /** jpackage refuses a first number of 0 here. Adding one to it keeps the versions in order. */
  private String bundleVersion() {
    int dot = build.version().indexOf('.');
    return (Integer.parseInt(build.version().substring(0, dot)) + 1)
        + build.version().substring(dot);
  }
}
