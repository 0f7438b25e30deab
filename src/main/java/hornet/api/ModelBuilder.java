package hornet.api;

import hornet.model.ModelNotation;
import java.util.List;

/**
 * Puts a model together, declaration by declaration. Names are taken as they are and quoted where
 * needed; terms, clauses and queries are written in the language. {@link #build} checks it all.
 */
public final class ModelBuilder {
  private final String name;
  private final StringBuilder text = new StringBuilder();

  ModelBuilder(String name) {
    this.name = name;
  }

  public ModelBuilder constant(String name, String value) {
    return declare("const " + quoted(name) + " = " + value);
  }

  public ModelBuilder kind(String name) {
    return declare("kind " + quoted(name));
  }

  /** A drawn net, with items such as {@code t: a -> b rate 2}. */
  public ModelBuilder net(String name, String kind, List<String> items) {
    return declare("net " + quoted(name) + " : " + quoted(kind) + block(items));
  }

  /** A place for black tokens. */
  public ModelBuilder place(String name) {
    return declare("place " + quoted(name));
  }

  /** A place for net-tokens. */
  public ModelBuilder place(String name, String kind) {
    return declare("place " + quoted(name) + " : " + quoted(kind));
  }

  /** A system transition, with clauses such as {@code in p: x}. */
  public ModelBuilder transition(String name, List<String> clauses) {
    return declare("transition " + quoted(name) + block(clauses));
  }

  /** Initial tokens, such as {@code 2*N[a]}, or a number of black ones. */
  public ModelBuilder init(String place, String tokens) {
    return declare("init " + quoted(place) + ": " + tokens);
  }

  public ModelBuilder label(String name, String condition) {
    return declare("label " + quoted(name) + " = " + condition);
  }

  public ModelBuilder reward(String name, String amount) {
    return declare("reward " + quoted(name) + " = " + amount);
  }

  public ModelBuilder property(String name, String query) {
    return declare("property " + quoted(name) + " = " + query);
  }

  /** Any other declaration of the language, such as a bound. */
  public ModelBuilder declare(String declaration) {
    text.append(declaration).append('\n');
    return this;
  }

  /** Throws {@link HornetException}, with positions in {@link #text}, if the model has errors. */
  public HornetModel build() {
    return HornetModel.parse(name, text());
  }

  /** The model so far, as the content of a {@code .hornet} file. */
  public String text() {
    return text.toString();
  }

  private static String block(List<String> lines) {
    return " {\n" + String.join("\n", lines).indent(2) + "}";
  }

  private static String quoted(String name) {
    if (name.chars().anyMatch(c -> c == '"' || c == '\n' || c == '\r')) {
      throw new IllegalArgumentException("a name holds no double quote or line break: " + name);
    }
    return ModelNotation.identifier(name);
  }
}
