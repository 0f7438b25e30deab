package hornet.load.xml;

import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.WrittenName;
import hornet.load.xml.XmlFormDocument.Parameterised;
import hornet.load.xml.XmlFormDocument.Ranging;
import hornet.load.xml.XmlFormDocument.Typed;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The elements of a drawn net in the XML form. */
final class XmlFormNets {
  private XmlFormNets() {}

  /** An element that holds places, object transitions and blocks of them. */
  interface NetItems {
    List<Typed> places();

    List<ObjectTransition> transitions();

    List<NetBlock> blocks();

    default NetBody body(Optional<WrittenName> source, Optional<WrittenName> sink) {
      return new NetBody(
          transitions().stream().map(ObjectTransition::transition).toList(),
          places().stream().map(Typed::indexedName).toList(),
          blocks().stream().map(NetBlock::block).toList(),
          source,
          sink,
          Optional.empty());
    }
  }

  static final class Net extends Parameterised implements NetItems {
    @XmlAttribute String kind = "";
    @XmlAttribute @Nullable String source;
    @XmlAttribute @Nullable String sourceIndices;
    @XmlAttribute @Nullable String sink;
    @XmlAttribute @Nullable String sinkIndices;
    final List<Typed> place = new ArrayList<>();
    final List<ObjectTransition> transition = new ArrayList<>();

    @XmlElement(name = "for")
    final List<NetBlock> block = new ArrayList<>();

    @Override
    public List<Typed> places() {
      return place;
    }

    @Override
    public List<ObjectTransition> transitions() {
      return transition;
    }

    @Override
    public List<NetBlock> blocks() {
      return block;
    }

    @Override
    public DeclarationSyntax declaration() {
      NetBody body = body(optionalName(source, sourceIndices), optionalName(sink, sinkIndices));
      return new DeclarationSyntax.DrawnNet(name(name), parameters(), name(kind), body);
    }
  }

  static final class NetBlock extends Ranging implements NetItems {
    final List<Typed> place = new ArrayList<>();
    final List<ObjectTransition> transition = new ArrayList<>();

    @XmlElement(name = "for")
    final List<NetBlock> block = new ArrayList<>();

    @Override
    public List<Typed> places() {
      return place;
    }

    @Override
    public List<ObjectTransition> transitions() {
      return transition;
    }

    @Override
    public List<NetBlock> blocks() {
      return block;
    }

    NetBody.Block block() {
      return new NetBody.Block(range(), body(Optional.empty(), Optional.empty()));
    }
  }

  static final class ObjectTransition extends XmlFormElement {
    @XmlAttribute String name = "";
    @XmlAttribute @Nullable String indices;
    @XmlAttribute String pre = "";
    @XmlAttribute String post = "";
    @XmlAttribute @Nullable String rate;
    @XmlAttribute @Nullable String channel;
    @XmlAttribute @Nullable String channelIndices;
    @XmlAttribute @Nullable String unless;
    @XmlAttribute @Nullable String servers;
    @XmlAttribute @Nullable String priority;

    NetBody.Transition transition() {
      return new NetBody.Transition(
          name(name, indices),
          sum(pre),
          sum(post),
          optionalTerm(rate),
          optionalName(channel, channelIndices),
          unless == null ? List.of() : sum(unless),
          optionalTerm(servers),
          optionalTerm(priority));
    }
  }
}
