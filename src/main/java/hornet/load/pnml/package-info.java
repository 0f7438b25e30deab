/** Reads place/transition nets in the PNML dialects of common tools, and writes them with rates. */
@NullMarked
@XmlAccessorType(XmlAccessType.FIELD)
@XmlSchema(
    namespace = PnmlDocument.NAMESPACE,
    elementFormDefault = XmlNsForm.QUALIFIED,
    xmlns = @XmlNs(prefix = "", namespaceURI = PnmlDocument.NAMESPACE))
package hornet.load.pnml;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlNs;
import jakarta.xml.bind.annotation.XmlNsForm;
import jakarta.xml.bind.annotation.XmlSchema;
import org.jspecify.annotations.NullMarked;
