package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnParameters;
import hornet.backend.greatspn.formula.GspnTerms;
import hornet.base.Diagnostic;
import hornet.base.SourcePosition;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.flat.FlatteningOptions;
import hornet.flat.term.FlatTerm;
import hornet.model.Model;
import hornet.model.ModelNotation;
import java.util.ArrayList;
import java.util.List;

/**
 * A model's plain form with its measures, in as much of the model's shape as DSPN-Tool can take.
 *
 * @param warnings all that there is to say about it
 */
record PlainTranslation(PlainForm form, List<GspnMeasure> measures, List<Diagnostic> warnings) {
  /** Immediate transitions stay, unless they loop or their weights cannot be made constant. */
  static PlainTranslation of(
      Model model, Engine engine, ExplorationOptions exploration, FlatteningOptions options) {
    List<Diagnostic> warnings = new ArrayList<>();
    ExplorationOptions listening = exploration.withWarnings(warnings::add);
    try {
      FlatteningOptions kept = options.withImmediates(FlatteningOptions.Immediates.WITHOUT_LOOPS);
      return of(Flattening.of(model, engine, listening, kept), warnings);
    } catch (ConstantWeights.TooManyCases e) {
      String problem =
          "the immediate transitions are eliminated, since the weight of %s depends on the marking in many ways, which DSPN-Tool cannot take";
      warnings.clear();
      warnings.add(Diagnostic.warning(SourcePosition.NONE, problem.formatted(e.getMessage())));
      FlatteningOptions none = options.withImmediates(FlatteningOptions.Immediates.ELIMINATED);
      return of(Flattening.of(model, engine, listening, none), warnings);
    }
  }

  /** Keeps the names of as many of the constants as GreatSPN can read. */
  private static PlainTranslation of(Flattening flattening, List<Diagnostic> warnings) {
    List<FlatTerm.Parameter> named = new ArrayList<>(flattening.net().parameters());
    while (true) {
      try {
        List<Diagnostic> omissions = new ArrayList<>();
        PlainForm form = new PlainForm(flattening.net(), named);
        List<GspnMeasure> measures = MeasureTranslation.of(flattening, form, omissions::add);
        warnings.addAll(omissions);
        for (String renaming : form.context().parameters().renamings()) {
          warnings.add(Diagnostic.warning(SourcePosition.NONE, renaming));
        }
        return new PlainTranslation(form, measures, warnings);
      } catch (GspnParameters.Unwritable e) {
        String name = e.parameter().name();
        if (e.parameter().isOpen() || !named.removeIf(constant -> constant.name().equals(name))) {
          throw GspnTerms.inexpressible(
              "the constant %s cannot be left open: %s"
                  .formatted(ModelNotation.name(name), e.getMessage()));
        }
      }
    }
  }
}
