package hornet.load.io;

import hornet.base.BadInputException;
import javax.xml.XMLConstants;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Stands before JAXB where a document has no schema. It puts every element into the namespace of
 * the binding, and keeps from JAXB the attributes by which a document could choose what is built.
 */
public class BindingFilter extends XMLFilterImpl {
  private static final String INSTANCE = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private final XmlInput input;
  private final String namespace;

  public BindingFilter(XmlInput input, String namespace, ContentHandler binding) {
    this.input = input;
    this.namespace = namespace;
    setContentHandler(binding);
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    String nil = attributes.getValue(INSTANCE, "nil");
    if (nil != null && !nil.strip().matches("false|0")) {
      throw new BadInputException(
          input.position(), "<" + name + "> is marked as nil; fill it in or leave it out");
    }
    Attributes passed = attributes;
    int type = attributes.getIndex(INSTANCE, "type");
    if (type >= 0) {
      AttributesImpl others = new AttributesImpl(attributes);
      others.removeAttribute(type);
      passed = others;
    }
    super.startElement(namespace, name, name, passed);
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    super.endElement(namespace, name, name);
  }
}
