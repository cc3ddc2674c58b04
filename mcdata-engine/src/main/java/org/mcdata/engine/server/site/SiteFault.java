package org.mcdata.engine.server.site;

import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.SiteRefusal;

/** What is wrong with a site, and where. The message names the source and the line. */
final class SiteFault extends Problem {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final String key;
  private final String sentence;

  SiteFault(String source, int line, String key, String sentence) {
    super(source + (line > 0 ? ", line " + line : "") + ": " + sentence + ".");
    this.source = source;
    this.key = key;
    this.sentence = sentence;
  }

  /** For an entry that was edited by itself, and whose source is therefore its name. */
  SiteRefusal asRefusal() {
    return new SiteRefusal(
        SiteRefusal.Reason.INVALID_SETTING, source, key, source + ": " + sentence + ".");
  }
}
