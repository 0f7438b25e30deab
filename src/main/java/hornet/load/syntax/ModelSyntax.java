package hornet.load.syntax;

import hornet.base.SourceText;
import java.util.List;

/**
 * The content of a model file.
 *
 * @param name the model's name: that of its file, without folder or extension
 */
public record ModelSyntax(String name, SourceText source, List<DeclarationSyntax> declarations) {
  public ModelSyntax {
    declarations = List.copyOf(declarations);
  }

  /** The declarations of one form, in the order in which they were written. */
  public <D extends DeclarationSyntax> List<D> all(Class<D> form) {
    return declarations.stream().filter(form::isInstance).map(form::cast).toList();
  }
}
