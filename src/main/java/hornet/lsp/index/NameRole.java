package hornet.lsp.index;

/** What a name can stand for. Names of different roles never clash. */
public enum NameRole {
  /** A constant, or a def, net or label without parameters. */
  VALUE("name"),
  /** A def or net with parameters, or a built-in function. */
  FUNCTION("function"),
  VARIABLE("variable"),
  KIND("kind"),
  SYSTEM_PLACE("place"),
  SYSTEM_TRANSITION("transition"),
  REWARD("reward"),
  PROPERTY("property"),
  OBJECT_PLACE("object place"),
  OBJECT_TRANSITION("object transition"),
  CHANNEL("channel");

  private final String phrase;

  NameRole(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }

  /** Whether each kind has its own names of this role. */
  public boolean belongsToAKind() {
    return this == OBJECT_PLACE || this == OBJECT_TRANSITION || this == CHANNEL;
  }
}
