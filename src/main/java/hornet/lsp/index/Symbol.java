package hornet.lsp.index;

/**
 * One named thing. The members of a family are one symbol.
 *
 * @param name without quotes and indices
 * @param owner what tells it from others of its role and name: the kind of an object place, object
 *     transition or channel (empty if that is not known), or the serial number of a variable
 */
public record Symbol(NameRole role, String name, String owner) {
  static Symbol global(NameRole role, String name) {
    return new Symbol(role, name, "");
  }
}
