package hornet.backend;

import hornet.chain.TimeDomain;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.model.Model;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.List;

/**
 * What an {@link ExportForm} works with.
 *
 * @param exploration its listener hears the export's warnings
 * @param folder where the files will go, among what is there already
 * @param lumps whether to merge the states that the properties cannot tell apart
 * @param openConstants those that the tool is to set
 */
public record ExportRequest(
    Model model,
    TimeDomain time,
    Templates templates,
    Engine engine,
    ExplorationOptions exploration,
    Path folder,
    boolean lumps,
    List<String> openConstants) {}
