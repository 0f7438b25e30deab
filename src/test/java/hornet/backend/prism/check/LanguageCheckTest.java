package hornet.backend.prism.check;

import hornet.backend.verification.CheckContract;
import hornet.backend.verification.FormCheck;

class LanguageCheckTest extends CheckContract {
  @Override
  protected FormCheck check() {
    return PrismCheck.LANGUAGE;
  }
}
