package hornet.load.syntax;

import hornet.base.SourceText;
import java.util.List;
import java.util.stream.Stream;

/**
 * The content of a model file.
 *
 * @param name the model's name: that of its file, without folder or extension
 */
public record ModelSyntax(String name, SourceText source, List<DeclarationSyntax> declarations) {
  public ModelSyntax {
    declarations = List.copyOf(declarations);
  }

  /** The declarations of one form outside blocks, in the order in which they were written. */
  public <D extends DeclarationSyntax> List<D> all(Class<D> form) {
    return declarations.stream().filter(form::isInstance).map(form::cast).toList();
  }

  /** As {@link #all}, and those in blocks, each once. */
  public <D extends DeclarationSyntax> List<D> allInBlocksToo(Class<D> form) {
    return flatten(declarations).filter(form::isInstance).map(form::cast).toList();
  }

  private static Stream<DeclarationSyntax> flatten(List<DeclarationSyntax> declarations) {
    return declarations.stream()
        .flatMap(
            d ->
                d instanceof DeclarationSyntax.Block block
                    ? Stream.concat(Stream.of(d), flatten(block.declarations()))
                    : Stream.of(d));
  }
}
