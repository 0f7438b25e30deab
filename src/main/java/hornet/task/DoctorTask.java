package hornet.task;

import hornet.backend.ToolInstallation;
import hornet.backend.catalogue.Backends;
import java.util.List;

/** Looks for each backend's tool, and starts it once. */
public record DoctorTask(Backends backends, ToolSettings tools) {
  public List<ToolInstallation> run() {
    return backends.all().stream()
        .map(backend -> ToolInstallation.of(backend, tools.locator()))
        .toList();
  }
}
