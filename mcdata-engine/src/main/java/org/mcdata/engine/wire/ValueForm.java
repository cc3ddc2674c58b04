package org.mcdata.engine.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.mcdata.engine.model.admin.Value;

/** A setting's value as plain JSON, just as a site file has it. */
final class ValueForm {
  private ValueForm() {}

  static void addTo(SimpleModule module) {
    module.addSerializer(
        Value.class,
        new JsonSerializer<>() {
          @Override
          public void serialize(Value value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            write(value, out);
          }
        });
    addReader(module, Value.class);
    addReader(module, Value.Fields.class);
  }

  private static <T extends Value> void addReader(SimpleModule module, Class<T> type) {
    module.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser parser, DeserializationContext context)
              throws IOException {
            return type.cast(read(context.readTree(parser)));
          }
        });
  }

  private static void write(Value value, JsonGenerator out) throws IOException {
    if (value instanceof Value.Flag flag) {
      out.writeBoolean(flag.set());
    } else if (value instanceof Value.Whole whole) {
      out.writeNumber(whole.number());
    } else if (value instanceof Value.Text text) {
      out.writeString(text.text());
    } else if (value instanceof Value.Items list) {
      out.writeStartArray();
      for (Value item : list.items()) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Value.Fields object) {
      out.writeStartObject();
      for (Map.Entry<String, Value> field : object.fields().entrySet()) {
        out.writeFieldName(field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    }
  }

  private static Value read(JsonNode node) {
    if (node.isBoolean()) {
      return new Value.Flag(node.booleanValue());
    } else if (node.isIntegralNumber() && node.canConvertToLong()) {
      return new Value.Whole(node.longValue());
    } else if (node.isArray()) {
      return new Value.Items(node.valueStream().map(ValueForm::read).toList());
    } else if (node.isObject()) {
      return new Value.Fields(
          node.propertyStream()
              .filter(field -> !field.getValue().isNull())
              .collect(Collectors.toMap(Map.Entry::getKey, field -> read(field.getValue()))));
    } else if (node.isTextual()) {
      return new Value.Text(node.textValue());
    }
    throw new IllegalArgumentException("no setting takes " + node);
  }
}
