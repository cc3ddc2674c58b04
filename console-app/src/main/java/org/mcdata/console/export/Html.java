package org.mcdata.console.export;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Urgency;

/** Writes HTML. Tags and attributes are the program's own, and all else is escaped. */
record Html(Writer out) {
  /** Controls, and the overrides that could make a text read as another. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\u202D\\u202E&&[^\\t\\r\\n]]");

  Html markup(String own) throws IOException {
    out.write(own);
    return this;
  }

  Html text(String text) throws IOException {
    return markup(
        UNPRINTABLE
            .matcher(text)
            .replaceAll("\uFFFD")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  /** The tag may have attributes. Nothing is written for an empty text, but for a table's cell. */
  Html element(String tag, String text) throws IOException {
    String name = tag.split(" ", 2)[0];
    if (text.isEmpty() && !name.equals("td")) {
      return this;
    }
    return markup('<' + tag + '>').text(text).markup("</" + name + '>');
  }

  Html headings(String... keys) throws IOException {
    markup("<thead><tr>");
    for (String key : keys) {
      element("th scope=col class=" + key, Texts.of("column." + key));
    }
    return markup("</tr></thead>\n");
  }

  /** A word and a shape, so that it survives a printer with no colour. */
  Html mark(Urgency urgency) throws IOException {
    return urgency == Urgency.NORMAL
        ? this
        : element("b class=\"mark " + urgency + '"', Texts.of("mark", urgency)).markup(" ");
  }
}
