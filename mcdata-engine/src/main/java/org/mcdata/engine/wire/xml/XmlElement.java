package org.mcdata.engine.wire.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;
import org.codehaus.stax2.io.Stax2ByteArraySource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MalformedException;

/** A parsed element. A document with a DOCTYPE is refused, so no DTD or entity is ever read. */
final class XmlElement {
  static final int MAX_DEPTH = 32;
  static final int MAX_ATTRIBUTES = 64;

  private static final XMLInputFactory FACTORY = factory();

  private final String name;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<XmlElement> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private XmlElement(XMLStreamReader reader) {
    name = reader.getLocalName();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
    }
  }

  static XmlElement parse(Bytes document, String rootName) {
    try {
      XMLStreamReader reader = FACTORY.createXMLStreamReader(withoutLeadingSpace(document));
      try {
        XmlElement root = read(reader);
        if (!root.name.equals(rootName)) {
          throw new MalformedException("the XML's root element is not " + rootName);
        }
        return root;
      } finally {
        reader.close();
      }
    } catch (XMLStreamException | WstxLazyException e) {
      String fault = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new MalformedException("the " + rootName + " XML is ill-formed: " + fault, e);
    }
  }

  Optional<String> attribute(String localName) {
    return Optional.ofNullable(attributes.get(localName));
  }

  /** This element's own text, trimmed. */
  String text() {
    return text.toString().strip();
  }

  String name() {
    return name;
  }

  List<XmlElement> children() {
    return children;
  }

  Stream<XmlElement> children(String localName) {
    return children.stream().filter(child -> child.name.equals(localName));
  }

  Optional<XmlElement> child(String localName) {
    for (XmlElement child : children) {
      if (child.name.equals(localName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** Every element of this name below this one, in document order. */
  Stream<XmlElement> descendants(String localName) {
    return children.stream()
        .flatMap(
            child ->
                child.name.equals(localName) ? Stream.of(child) : child.descendants(localName));
  }

  private static XmlElement read(XMLStreamReader reader) throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>();
    XmlElement closed = null;
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.DTD -> throw new MalformedException("XML must not have a DOCTYPE");
        case XMLStreamConstants.START_ELEMENT -> {
          if (open.size() == MAX_DEPTH) {
            throw new MalformedException("XML is nested more than " + MAX_DEPTH + " deep");
          }
          XmlElement element = new XmlElement(reader);
          if (!open.isEmpty()) {
            open.element().children.add(element);
          }
          open.push(element);
        }
        case XMLStreamConstants.END_ELEMENT -> closed = open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            open.element().text.append(reader.getText());
        default -> {}
      }
    }
    if (closed == null) {
      throw new MalformedException("the XML has no element");
    }
    return closed;
  }

  /** Some radios leave a blank line before the XML declaration. */
  private static Source withoutLeadingSpace(Bytes document) {
    byte[] octets = document.toArray();
    int start = 0;
    while (start < octets.length && Character.isWhitespace(octets[start])) {
      start++;
    }
    return new Stax2ByteArraySource(octets, start, octets.length - start);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, MAX_ATTRIBUTES);
    return factory;
  }
}
