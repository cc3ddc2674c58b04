package org.mcdata.engine.wire.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;

/**
 * The list body of a REFER that starts a communication on a pre-established session (TS 24.282
 * 9.2.5). Its one entry is the target, whose URI carries the SDP and the info in a {@code body}
 * header.
 */
public record Referral(McDataId target, Body body) {
  private static final Pattern FIRST_BOUNDARY = Pattern.compile("\\A\\s*--(\\S{1,200})");

  public static Referral in(Body request) {
    List<String> uris =
        request.all(MediaTypes.RESOURCE_LISTS).stream()
            .flatMap(xml -> XmlElement.parse(xml, "resource-lists").descendants("entry"))
            .map(entry -> entry.attribute("uri").orElse(""))
            .toList();
    if (uris.size() != 1) {
      throw new MalformedException("the REFER does not list exactly one target");
    }
    String[] halves = uris.get(0).split("\\?", 2);
    String headers = halves.length == 2 ? halves[1] : "";
    String content = header(headers, "body").orElse("");
    Matcher boundary = FIRST_BOUNDARY.matcher(content);
    String type =
        header(headers, "Content-Type")
            .orElse(
                boundary.find()
                    ? "multipart/mixed;boundary=\"" + boundary.group(1) + '"'
                    : MediaTypes.INFO);
    return new Referral(
        Identities.parse(halves[0]), Body.decode(new Part(type, Bytes.utf8(content))));
  }

  public Part toPart() {
    Part whole = body.encode();
    String uri =
        target
            + "?Content-Type="
            + escaped(whole.contentType())
            + "&body="
            + escaped(whole.content().asUtf8());
    return ResourceList.ofUris(null, List.of(uri));
  }

  private static String escaped(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static Optional<String> header(String headers, String name) {
    try {
      return Stream.of(headers.split("&"))
          .filter(header -> header.regionMatches(true, 0, name + '=', 0, name.length() + 1))
          .map(
              header ->
                  URLDecoder.decode(header.substring(name.length() + 1).replace("+", "%2B"), UTF_8))
          .findFirst();
    } catch (IllegalArgumentException e) {
      throw new MalformedException("the target's URI has a broken percent escape", e);
    }
  }
}
