package hornet.load.io;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import java.io.StringWriter;
import org.xml.sax.ContentHandler;

/**
 * Binds one kind of document to its classes with JAXB. Making one is slow, so each is a constant of
 * a class that is loaded only when such a document is read or written.
 */
public final class XmlBinding<T> {
  private final Class<T> root;
  private final JAXBContext context;

  public XmlBinding(Class<T> root) {
    this.root = root;
    try {
      context = JAXBContext.newInstance(root);
    } catch (JAXBException e) {
      throw new IllegalStateException("cannot bind " + root, e);
    }
  }

  /**
   * A handler that builds the document, and tells each {@link LocatedElement} element its position.
   */
  public Builder builder(XmlInput input) {
    try {
      Unmarshaller unmarshaller = context.createUnmarshaller();
      unmarshaller.setListener(
          new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object element, Object parent) {
              if (element instanceof LocatedElement located) {
                located.locate(input.position());
              }
            }
          });
      return new Builder(unmarshaller.getUnmarshallerHandler());
    } catch (JAXBException e) {
      throw new IllegalStateException("cannot read " + root, e);
    }
  }

  /** The document as indented XML. */
  public String write(T document) {
    StringWriter out = new StringWriter();
    try {
      Marshaller marshaller = context.createMarshaller();
      marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
      marshaller.marshal(document, out);
    } catch (JAXBException e) {
      throw new IllegalStateException("cannot write " + root, e);
    }
    return out.toString();
  }

  /** Builds one document from a parser's events. */
  public final class Builder {
    private final UnmarshallerHandler handler;

    private Builder(UnmarshallerHandler handler) {
      this.handler = handler;
    }

    public ContentHandler handler() {
      return handler;
    }

    /** The document, once it has been parsed. */
    public T document() {
      try {
        return root.cast(handler.getResult());
      } catch (JAXBException e) {
        throw new IllegalStateException("no " + root + " was read", e);
      }
    }
  }
}
