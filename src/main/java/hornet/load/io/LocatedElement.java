package hornet.load.io;

import hornet.base.SourcePosition;
import jakarta.xml.bind.annotation.XmlTransient;

/** A bound XML element that knows where it stood in its file. */
@XmlTransient
public abstract class LocatedElement {
  private transient SourcePosition position = SourcePosition.NONE;

  public final SourcePosition position() {
    return position;
  }

  final void locate(SourcePosition where) {
    position = where;
  }
}
