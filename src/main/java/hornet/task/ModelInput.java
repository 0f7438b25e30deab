package hornet.task;

import hornet.base.Rational;
import hornet.load.ModelFile;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.projection.SystemNetProjection;
import java.util.HashMap;
import java.util.Map;

/**
 * A model file that has been read, with what the user changes about it.
 *
 * @param projects whether to take the system net alone
 * @param isChecked whether the user has had the warnings about its text already
 */
public record ModelInput(
    ModelFile file, ModelOverrides overrides, boolean projects, boolean isChecked) {
  public ModelInput(ModelFile file, ModelOverrides overrides) {
    this(file, overrides, false, false);
  }

  public String name() {
    return file.specification().name();
  }

  public Model model(TaskListener listener) {
    Model model = file.model(overrides, isChecked ? told -> {} : listener::warn);
    return projects ? SystemNetProjection.of(model) : model;
  }

  /** With further values for constants, such as those at a point of a sweep. */
  public ModelInput at(Map<String, Rational> point) {
    Map<String, Rational> constants = new HashMap<>(overrides.constants());
    constants.putAll(point);
    return with(overrides.withConstants(constants));
  }

  public ModelInput with(ModelOverrides others) {
    return new ModelInput(file, others, projects, isChecked);
  }

  public ModelInput withProjection(boolean isOn) {
    return new ModelInput(file, overrides, isOn, isChecked);
  }
}
