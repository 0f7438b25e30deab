package hornet.verify.prism;

import hornet.verify.Check;
import hornet.verify.CheckContract;

class ExplicitCheckTest extends CheckContract {
  @Override
  protected Check check() {
    return PrismCheck.EXPLICIT;
  }
}
