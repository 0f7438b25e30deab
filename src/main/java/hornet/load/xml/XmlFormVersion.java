package hornet.load.xml;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** The versions of the XML form. Each has all the elements and attributes of the one before. */
enum XmlFormVersion {
  FIRST(1),
  /** Adds families, time, taken tokens, inhibitors, servers and priorities. */
  SECOND(2);

  private final int number;

  XmlFormVersion(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  Schema schema() {
    try {
      return SchemaFactory.newDefaultInstance()
          .newSchema(XmlFormVersion.class.getResource("/hornet/hornet-" + number + ".xsd"));
    } catch (SAXException e) {
      throw new IllegalStateException("the schema is malformed", e);
    }
  }

  /** Whether a document that {@link XmlWriter} wrote keeps to this version's schema. */
  boolean admits(String document) {
    try {
      schema().newValidator().validate(new StreamSource(new StringReader(document)));
      return true;
    } catch (SAXException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
