package org.mcdata.engine.server.site;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mcdata.engine.model.Problem;

/**
 * A JSON value that remembers where it stood, which Jackson's own tree does not.
 *
 * @param token the value's first token, which gives its type
 * @param setting the key within an entry that it belongs to, if the entry was parsed by itself
 * @param line counts from 1, and is 0 for what did not come from a file
 */
record JsonTree(
    JsonToken token,
    String text,
    List<JsonTree> items,
    Map<String, JsonTree> fields,
    String source,
    String setting,
    int line) {
  private static final int MAX_DEPTH = 16;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  static JsonTree parse(String json, String source, boolean hasLines) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      try {
        if (parser.nextToken() == null) {
          throw fault(source, 0, "it is empty: start it with {\"domain\": \"example.org\"}");
        }
        JsonTree root = read(parser, source, "", hasLines);
        if (parser.nextToken() != null) {
          throw fault(
              source,
              parser.currentLocation().getLineNr(),
              "there is text after the last brace: remove it");
        }
        return root;
      } catch (JsonProcessingException e) {
        throw fault(
            source,
            parser.currentLocation().getLineNr(),
            "this is not valid JSON (" + cause(e) + "): correct it");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Problem fault(String sentence) {
    return new SiteFault(source, line, setting, sentence);
  }

  /** The fault of a key that this object has, or lacks. */
  Problem fault(String key, String sentence) {
    return new SiteFault(
        source, fields.getOrDefault(key, this).line, below(setting, key), sentence);
  }

  /** This object with the other's keys laid over its own, level by level. */
  JsonTree under(JsonTree other) {
    if (token != JsonToken.START_OBJECT || other.token != JsonToken.START_OBJECT) {
      return other;
    }
    Map<String, JsonTree> merged = new LinkedHashMap<>(fields);
    other.fields.forEach((key, value) -> merged.merge(key, value, JsonTree::under));
    return new JsonTree(token, text, items, merged, other.source, other.setting, other.line);
  }

  JsonTree emptyObject() {
    return new JsonTree(JsonToken.START_OBJECT, "", List.of(), Map.of(), source, setting, line);
  }

  JsonTree without(String key) {
    Map<String, JsonTree> rest = new LinkedHashMap<>(fields);
    rest.remove(key);
    return new JsonTree(token, text, items, rest, source, setting, line);
  }

  /** The same text for the same value, whatever its spacing, comments and order of keys. */
  String canonical() {
    return switch (token) {
      case START_ARRAY ->
          items.stream().map(JsonTree::canonical).collect(Collectors.joining(",", "[", "]"));
      case START_OBJECT ->
          new TreeMap<>(fields)
              .entrySet().stream()
                  .map(field -> quote(field.getKey()) + ':' + field.getValue().canonical())
                  .collect(Collectors.joining(",", "{", "}"));
      case VALUE_STRING -> quote(text);
      default -> text;
    };
  }

  static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** Jackson's sentence often ends in advice for programmers, and may quote a password. */
  private static String cause(JsonProcessingException e) {
    String sentence = e.getOriginalMessage();
    return sentence.startsWith("Unrecognized token")
        ? "text must be in straight double quotes"
        : sentence.replaceFirst(
            "(?s)( \\(start marker| \\(for |, from `|: enable `| \\(consider ).*", "");
  }

  private static Problem fault(String source, int line, String sentence) {
    return new SiteFault(source, line, "", sentence);
  }

  private static String below(String setting, String key) {
    return setting.isEmpty() ? key : setting.equals("permissions") ? "permissions." + key : setting;
  }

  private static JsonTree read(JsonParser parser, String source, String setting, boolean hasLines)
      throws IOException {
    JsonToken token = parser.currentToken();
    String text = parser.getText();
    int line = hasLines ? parser.currentTokenLocation().getLineNr() : 0;
    if (token.isScalarValue()) {
      return new JsonTree(token, text, List.of(), Map.of(), source, setting, line);
    }
    List<JsonTree> items = new ArrayList<>();
    Map<String, JsonTree> fields = new LinkedHashMap<>();
    while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(parser, source, setting, hasLines));
    }
    while (token == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      JsonTree value = read(parser, source, below(setting, key), hasLines);
      if (fields.put(key, value) != null) {
        throw value.fault("the key " + quote(key) + " is there twice: remove one");
      }
    }
    return new JsonTree(token, text, items, fields, source, setting, line);
  }
}
