package hornet.testing;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A picture, read back by an XML parser. */
public record Svg(Document document) {
  public static Svg parse(String text) {
    try {
      InputSource source = new InputSource(new StringReader(text));
      return new Svg(
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(source));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("not well-formed: " + text, e);
    }
  }

  public List<Element> all(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  public List<Element> all(String tag, String attribute, String value) {
    return all(tag).stream().filter(e -> e.getAttribute(attribute).equals(value)).toList();
  }

  /** The lines of text, in the order of the file. */
  public List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }
}
