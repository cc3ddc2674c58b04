package org.mcdata.packaging.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The msi: a launcher for the window in the Start menu, and one with a console on the path. */
record Windows(Build build) implements Platform {
  /** Windows replaces an older version only if it has the same. Never change it. */
  private static final String UPGRADE_ID = "6b1f5d0e-8c47-4a39-9d52-e3a7c41b70f6";

  private static final String WIX_TEMPLATE =
      "jrt:/jdk.jpackage/jdk/jpackage/internal/resources/main.wxs";
  private static final String FILES = "<ComponentGroupRef Id=\"Files\"/>";
  private static final String ON_PATH =
      """
      <Component Id="CommandOnPath" Guid="0d9c3a72-51e8-4f6b-b8a4-27f0c6d95e13"
                 Directory="INSTALLDIR" KeyPath="yes">
        <CreateFolder/>
        <Environment Id="CommandOnPath" Name="PATH" Value="[INSTALLDIR]"
                     Action="set" Part="last" System="yes" Permanent="no"/>
      </Component>
      """;

  @Override
  public void pack() throws IOException {
    Path resources = Files.createDirectories(build.work().resolve("resources"));
    try (InputStream template = URI.create(WIX_TEMPLATE).toURL().openStream()) {
      Files.writeString(
          resources.resolve("main.wxs"), withPath(new String(template.readAllBytes(), UTF_8)));
    }
    Path command =
        Files.write(
            build.work().resolve("command.properties"),
            List.of(
                "win-console=true",
                "win-menu=false",
                "win-shortcut=false",
                "java-options=" + Tools.JAVA_OPTIONS));
    Path icon = Files.write(build.work().resolve("mcdata.ico"), Icon.ico());
    build.jpackage(
        "--type",
        "msi",
        "--name",
        Build.PRODUCT,
        "--app-version",
        build.version(),
        "--icon",
        icon,
        "--add-launcher",
        "mcdata=" + command,
        "--resource-dir",
        resources,
        "--win-upgrade-uuid",
        UPGRADE_ID,
        "--win-menu",
        "--win-menu-group",
        Build.PRODUCT,
        "--dest",
        build.output());
  }

  /** jpackage has no option for the path, so its own template is given one more component. */
  private static String withPath(String template) throws IOException {
    if (!template.contains(FILES)) {
      throw new IOException("This JDK's main.wxs has no " + FILES + " to put the path beside");
    }
    return template.replace(FILES, FILES + ON_PATH);
  }
}
