package org.mcdata.packaging.installer;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The licences under which a library may be shipped, from the least demanding. */
enum Licence {
  APACHE("apache.*\\b2", "Apache-2.0"),
  MIT("\\bMIT\\b|bouncy castle", "MIT"),
  BSD_2("BSD.2|2.clause BSD", "BSD-2-Clause"),
  BSD_3("BSD.3|3.clause BSD|new BSD|eclipse distribution|\\bEDL\\b", "BSD-3-Clause"),
  CC0("\\bCC0\\b", "CC0-1.0"),
  PUBLIC_DOMAIN("public domain"),
  MPL_2("(\\bMPL|mozilla public).*\\b2", "MPL-2.0"),
  EPL_2("(\\bEPL|eclipse public).*2\\.0", "EPL-2.0"),
  EPL_1("(\\bEPL|eclipse public).*1\\.0", "EPL-1.0"),
  GPL_WITH_CLASS_PATH_EXCEPTION(
      "\\bGPL.?v?2.*(\\bCP?E\\b|class.?path)", "GPL-2.0-only", "Classpath-exception-2.0");

  private static final Pattern GNU = Pattern.compile("(?i)GPL|general public|affero");

  private final Pattern names;
  private final List<String> texts;

  Licence(String names, String... texts) {
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    this.texts = List.of(texts);
  }

  /** Empty for a licence that is unknown or not allowed. POMs spell each in many ways. */
  static Optional<Licence> named(String name) {
    boolean gnu = GNU.matcher(name).find();
    return Stream.of(values())
        .filter(licence -> gnu == (licence == GPL_WITH_CLASS_PATH_EXCEPTION))
        .filter(licence -> licence.names.matcher(name).find())
        .findFirst();
  }

  /** The SPDX identifiers of its texts. */
  List<String> texts() {
    return texts;
  }

  String title() {
    return texts.isEmpty() ? "Public domain" : String.join(" WITH ", texts);
  }
}
