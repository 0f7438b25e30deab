package hornet.backend.greatspn.formula;

/** A formula as the editor spells it, and as the solvers do. */
public record SpeltFormula(String editor, String solver) {
  public static SpeltFormula of(String both) {
    return new SpeltFormula(both, both);
  }

  /** The editor's, for an attribute. A formula has no quotes. */
  public String xml() {
    return editor.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
