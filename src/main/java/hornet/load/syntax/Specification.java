package hornet.load.syntax;

import hornet.base.Source;
import java.util.List;

/**
 * The content of a model file.
 *
 * @param name the model's name: that of its file, without folder or extension
 */
public record Specification(String name, Source source, List<Declaration> declarations) {
  public Specification {
    declarations = List.copyOf(declarations);
  }

  /** The declarations of one form, in the order in which they were written. */
  public <D extends Declaration> List<D> all(Class<D> form) {
    return declarations.stream().filter(form::isInstance).map(form::cast).toList();
  }
}
