package hornet.backend.verification;

import hornet.backend.edgelist.EdgeListBackend;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every check of every backend in the list to the contract. */
@ParameterizedClass
@MethodSource("checks")
class ListedBackendsTest extends CheckContract {
  private final FormCheck check;

  ListedBackendsTest(FormCheck check) {
    this.check = check;
  }

  static Stream<Named<FormCheck>> checks() {
    return EdgeListBackend.LISTED.all().stream()
        .flatMap(backend -> backend.checks().stream())
        .map(check -> Named.of(check.tool() + " " + check.form(), check));
  }

  @Override
  protected FormCheck check() {
    return check;
  }
}
