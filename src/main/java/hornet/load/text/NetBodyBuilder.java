package hornet.load.text;

import hornet.base.BadInputException;
import hornet.load.syntax.NetBody;
import hornet.load.syntax.WrittenName;
import hornet.load.text.HornetParser.AttributeContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;

/** Turns the parse tree of a drawn net's body into a syntax tree. */
final class NetBodyBuilder {
  private final TermBuilder terms;

  NetBodyBuilder(TermBuilder terms) {
    this.terms = terms;
  }

  NetBody body(List<HornetParser.NetItemContext> items) {
    List<NetBody.Transition> transitions = new ArrayList<>();
    List<WrittenName> places = new ArrayList<>();
    List<NetBody.Block> blocks = new ArrayList<>();
    Map<String, WrittenName> ends = new HashMap<>();
    for (HornetParser.NetItemContext item : items) {
      if (item instanceof HornetParser.ObjectTransitionContext transition) {
        transitions.add(transition(transition));
      } else if (item instanceof HornetParser.ObjectPlacesContext more) {
        places.addAll(terms.names(more.names()));
      } else if (item instanceof HornetParser.ObjectBlockContext block) {
        blocks.add(new NetBody.Block(terms.range(block.range()), body(block.netItem())));
      } else if (item instanceof HornetParser.ObjectEndContext end) {
        String word = end.end.getText();
        if (end.getParent() instanceof HornetParser.ObjectBlockContext) {
          throw error(end, "a net has only one " + word + ", so it cannot stand in a block");
        } else if (ends.put(word, terms.indexedName(end.indexedName())) != null) {
          throw error(end, "a net has only one " + word);
        }
      }
    }
    return new NetBody(
        List.copyOf(transitions),
        List.copyOf(places),
        List.copyOf(blocks),
        Optional.ofNullable(ends.get("source")),
        Optional.ofNullable(ends.get("sink")),
        Optional.empty());
  }

  private NetBody.Transition transition(HornetParser.ObjectTransitionContext transition) {
    Map<String, AttributeContext> attributes = new HashMap<>();
    for (AttributeContext attribute : transition.attribute()) {
      if (attributes.put(attribute.word.getText(), attribute) != null) {
        throw error(attribute, "a transition has only one '" + attribute.word.getText() + "'");
      }
    }
    Function<String, Optional<HornetParser.ExprContext>> after =
        word -> Optional.ofNullable(attributes.get(word)).map(AttributeContext::expr);
    return new NetBody.Transition(
        terms.indexedName(transition.indexedName()),
        terms.sum(transition.pre),
        terms.sum(transition.post),
        after.apply("rate").map(terms::visit),
        Optional.ofNullable(attributes.get("on")).map(on -> terms.indexedName(on.indexedName())),
        after.apply("unless").map(terms::sum).orElse(List.of()),
        after.apply("servers").map(terms::visit),
        after.apply("priority").map(terms::visit));
  }

  private BadInputException error(ParserRuleContext where, String message) {
    return new BadInputException(terms.position(where.getStart()), message);
  }
}
