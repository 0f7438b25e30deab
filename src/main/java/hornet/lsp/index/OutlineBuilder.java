package hornet.lsp.index;

import hornet.load.text.HornetParser;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Lists what a text declares. */
final class OutlineBuilder {
  private final TokenSpans spans;

  OutlineBuilder(TokenSpans spans) {
    this.spans = spans;
  }

  List<OutlineItem> of(List<? extends ParserRuleContext> items) {
    List<OutlineItem> outline = new ArrayList<>();
    for (ParserRuleContext item : items) {
      String keyword =
          item instanceof HornetParser.ObjectTransitionContext ? "" : item.getStart().getText();
      List<OutlineItem> children = of(children(item));
      for (ParserRuleContext head : heads(item)) {
        spans
            .of(head)
            .ifPresent(
                span ->
                    outline.add(
                        new OutlineItem(keyword, span, spans.of(item).orElse(span), children)));
      }
    }
    return outline;
  }

  private static List<? extends ParserRuleContext> children(ParserRuleContext item) {
    return item instanceof HornetParser.BlockContext block
        ? block.declaration()
        : item.getRuleContexts(HornetParser.NetItemContext.class);
  }

  private static List<? extends ParserRuleContext> heads(ParserRuleContext item) {
    if (item instanceof HornetParser.PlacesContext places) {
      return places.names().indexedName();
    }
    boolean isListed =
        !(item instanceof HornetParser.InitContext
            || item instanceof HornetParser.TokenBoundContext
            || item instanceof HornetParser.CountBoundContext
            || item instanceof HornetParser.RatesContext
            || item instanceof HornetParser.MapeContext
            || item instanceof HornetParser.ObjectPlacesContext
            || item instanceof HornetParser.ObjectEndContext);
    return item.getRuleContexts(ParserRuleContext.class).stream().limit(isListed ? 1 : 0).toList();
  }
}
