package org.mcdata.console.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

/** Prints messages and reports: for a person by display name, or for a script as JSON lines. */
final class Transcript {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
  private static final String INDENT = " ".repeat(10);

  private final Terminal terminal;
  private final boolean json;
  private final Map<McDataId, String> displayNames = new ConcurrentHashMap<>();

  Transcript(Terminal terminal, boolean json) {
    this.terminal = terminal;
    this.json = json;
  }

  void nameFrom(Profile profile) {
    profile.users().forEach(user -> displayNames.put(user.id(), user.displayName()));
    profile.groups().forEach(group -> displayNames.put(group.id(), group.displayName()));
  }

  void print(ReceivedSds message) {
    terminal.result(json ? asJson(message) : asText(message));
  }

  void print(Report report) {
    String disposition = report.disposition().name().toLowerCase(Locale.ROOT);
    terminal.result(
        json
            ? line("report", report.recipient().uri(), null, "")
                .put("disposition", disposition)
                .put("to", report.sender().uri())
                .put("id", report.messageId().toString())
                .put("sentAt", report.at().toString())
                .toString()
            : TIME.format(report.at())
                + "  "
                + name(report.recipient())
                + " reports "
                + disposition.replace('_', ' ')
                + " for message "
                + report.messageId());
  }

  void note(String text) {
    terminal.result(json ? line("note", null, null, text).toString() : "--------  " + text);
  }

  /** Further lines are indented, so that none can pass for another message. */
  private String asText(ReceivedSds message) {
    Sds sds = message.sds();
    String content =
        sds.payloads().stream()
            .map(Transcript::describe)
            .flatMap(String::lines)
            .map(Terminal::printable)
            .collect(Collectors.joining(System.lineSeparator() + INDENT));
    String verb = sds.inReplyTo() == null ? " to " : " replies to ";
    return TIME.format(sds.sentAt())
        + "  "
        + name(message.from())
        + verb
        + name(sds.to().id())
        + ": "
        + content;
  }

  private String name(McDataId id) {
    return Terminal.printable(displayNames.getOrDefault(id, id.name()));
  }

  private static String describe(Payload payload) {
    if (payload instanceof Payload.Text text) {
      return text.text();
    } else if (payload instanceof Payload.Hyperlink link) {
      return link.url();
    } else if (payload instanceof Payload.Location at) {
      return String.format(
          Locale.ROOT,
          "(position %.5f, %.5f)",
          at.position().latitude(),
          at.position().longitude());
    }
    return "(" + payload.size() + " bytes of data)";
  }

  private static String asJson(ReceivedSds message) {
    Sds sds = message.sds();
    String to = sds.to().id().uri();
    ObjectNode line =
        line(
                "message",
                message.from().uri(),
                sds.to() instanceof Target.ToGroup ? to : null,
                sds.text())
            .put("to", to)
            .put("id", sds.messageId().toString())
            .put("conversation", sds.conversationId().toString())
            .put("inReplyTo", Objects.toString(sds.inReplyTo(), null))
            .put("sentAt", sds.sentAt().toString());
    ArrayNode payloads = line.putArray("payloads");
    sds.payloads().forEach(payload -> fill(payloads.addObject(), payload));
    return line.toString();
  }

  private static void fill(ObjectNode node, Payload payload) {
    if (payload instanceof Payload.Text text) {
      node.put("type", "text").put("text", text.text());
    } else if (payload instanceof Payload.Hyperlink link) {
      node.put("type", "link").put("url", link.url());
    } else if (payload instanceof Payload.Location at) {
      node.put("type", "position")
          .put("latitude", at.position().latitude())
          .put("longitude", at.position().longitude());
    } else if (payload instanceof Payload.Binary binary) {
      node.put("type", "binary").put("base64", binary.data().toArray());
    } else if (payload instanceof Payload.Other other) {
      node.put("type", "other")
          .put("contentType", other.contentType())
          .put("base64", other.data().toArray());
    }
  }

  /** Every line has these four, so that a script can read any of them the same way. */
  private static ObjectNode line(
      String type, @Nullable String from, @Nullable String group, String text) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("type", type)
        .put("from", from)
        .put("group", group)
        .put("text", text);
  }
}
