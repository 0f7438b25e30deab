package hornet.engine.fast;

import hornet.model.NetToken;
import hornet.model.SystemPlace;

/** Some equal net-tokens. Their array of marks is shared, and nobody writes to it. */
final class Token {
  final SystemPlace place;
  final RatedNet net;
  final int[] marks;

  /** How many there are. Only the {@link Configuration} that holds them changes it. */
  int count;

  /** Where {@link StateCodec} notes the position in the state that it unpacked. */
  int entry;

  Token(SystemPlace place, RatedNet net, int[] marks, int count) {
    this.place = place;
    this.net = net;
    this.marks = marks;
    this.count = count;
  }

  /** {@code marks(x, name)}. */
  int marks(String name) {
    int index = net.shape.resolve(name);
    return index < 0 ? 0 : marks[index];
  }

  Token with(int[] otherMarks, int otherCount) {
    return new Token(place, net, otherMarks, otherCount);
  }

  NetToken toNetToken() {
    return new NetToken(place, net.toNet(), net.shape.marking(marks));
  }
}
