package hornet.verify.prism;

import hornet.verify.Check;
import hornet.verify.CheckContract;

class LanguageCheckTest extends CheckContract {
  @Override
  protected Check check() {
    return PrismCheck.LANGUAGE;
  }
}
