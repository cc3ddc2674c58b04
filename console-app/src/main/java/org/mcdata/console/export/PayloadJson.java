package org.mcdata.console.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.mcdata.engine.model.Payload;

/** A message's parts as scripts get them, in an export and from {@code listen}. */
public final class PayloadJson {
  private PayloadJson() {}

  public static ArrayNode of(List<Payload> payloads) {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    payloads.forEach(payload -> fill(all.addObject(), payload));
    return all;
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
    } else if (payload instanceof Payload.EnhancedStatus status) {
      node.put("type", "status").put("base64", status.data().toArray());
    } else if (payload instanceof Payload.Binary binary) {
      node.put("type", "binary").put("base64", binary.data().toArray());
    } else if (payload instanceof Payload.Other other) {
      node.put("type", "other")
          .put("contentType", other.contentType())
          .put("base64", other.data().toArray());
    }
  }
}
