package hornet.load.io;

import hornet.base.Position;
import jakarta.xml.bind.annotation.XmlTransient;

/** A bound XML element that knows where it stood in its file. */
@XmlTransient
public abstract class Located {
  private transient Position position = Position.NONE;

  public final Position position() {
    return position;
  }

  final void locate(Position where) {
    position = where;
  }
}
