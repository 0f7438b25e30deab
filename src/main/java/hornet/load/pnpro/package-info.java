/** Reads the project files of GreatSPN's editor. */
@NullMarked
@XmlAccessorType(XmlAccessType.FIELD)
package hornet.load.pnpro;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import org.jspecify.annotations.NullMarked;
