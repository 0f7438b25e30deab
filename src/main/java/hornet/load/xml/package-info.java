/** The XML form of a model, as {@code hornet-1.xsd} and {@code hornet-2.xsd} define it. */
@NullMarked
@XmlAccessorType(XmlAccessType.FIELD)
@XmlSchema(
    namespace = XmlFormDocument.NAMESPACE,
    elementFormDefault = XmlNsForm.QUALIFIED,
    xmlns = @XmlNs(prefix = "", namespaceURI = XmlFormDocument.NAMESPACE))
package hornet.load.xml;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlNs;
import jakarta.xml.bind.annotation.XmlNsForm;
import jakarta.xml.bind.annotation.XmlSchema;
import org.jspecify.annotations.NullMarked;
