package hornet.backend;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.backend.process.ToolRunner;
import hornet.model.Model;
import hornet.template.Templates;

/** Has a tool answer a model's properties on an export. */
@FunctionalInterface
public interface ExternalSolver {
  /** The analysis gives the engine and limits with which the tool's answers are cross-checked. */
  PropertyResults answer(
      Model model, PropertyAnalysis analysis, Templates templates, ToolRunner runner);
}
