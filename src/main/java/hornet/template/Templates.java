package hornet.template;

import hornet.base.BackendException;
import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.event.EventCartridge;
import org.apache.velocity.exception.MethodInvocationException;
import org.apache.velocity.exception.VelocityException;
import org.apache.velocity.runtime.RuntimeConstants;
import org.apache.velocity.runtime.RuntimeInstance;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the Velocity templates under {@code templates/}, which go by names such as {@code
 * maude/theory.vm}. References are strict, and a value is only ever copied to the output, never
 * read as a template. {@code $view.name} calls {@code name()}, also on a package-private record.
 */
public final class Templates {
  private static final Templates BUILT_IN = new Templates(TemplateLoader.builtIn());

  private final TemplateLoader loader;
  private @Nullable RuntimeInstance velocity;

  private Templates(TemplateLoader loader) {
    this.loader = loader;
  }

  public static Templates builtIn() {
    return BUILT_IN;
  }

  /** The built-in templates, but for those that the folder holds under the same name. */
  public static Templates overriddenBy(Path folder) {
    return new Templates(TemplateLoader.overriddenBy(folder));
  }

  /**
   * The user's override of a template, if neither it nor any template that it parses has the
   * reference, such as {@code constants}. It is then older than that part of the view, and would
   * leave it out in silence.
   */
  public Optional<SourcePosition> overrideLacking(String template, String reference) {
    return loader.overrideLacking(template, reference);
  }

  /** Refuses an {@linkplain #overrideLacking override that lacks} what a part of a model needs. */
  public void requireReference(String template, String reference, String part) {
    Optional<SourcePosition> outdated = overrideLacking(template, reference);
    if (outdated.isPresent()) {
      throw new BadInputException(
          outdated.get(),
          "this template cannot write %s; start from a new copy of Hornet's %s"
              .formatted(part, template));
    }
  }

  /** A file that is streamed from the template when it is written. */
  public OutputFile file(String fileName, String template, Map<String, ?> data) {
    return new OutputFile(fileName, out -> render(template, data, out));
  }

  public String text(String template, Map<String, ?> data) {
    return file(template, template, data).text();
  }

  private void render(String template, Map<String, ?> data, Writer out) throws IOException {
    try {
      VelocityContext context = new VelocityContext(new HashMap<String, Object>(data));
      EventCartridge handlers = new EventCartridge();
      handlers.addIncludeEventHandler(loader);
      handlers.addMethodExceptionHandler(
          (unused, type, method, fault, where) -> {
            throw new MethodInvocationException(
                "%s threw %s".formatted(method, fault),
                fault,
                method,
                where.getTemplateName(),
                where.getLine(),
                where.getColumn());
          });
      context.attachEventCartridge(handlers);
      velocity().getTemplate(template).merge(context, out);
    } catch (VelocityException e) {
      // What a view or the disk threw is no fault of the template.
      for (Throwable cause : ExceptionUtils.getThrowableList(e)) {
        if (cause instanceof IOException failure) {
          throw failure;
        }
        if (cause instanceof Error error) {
          throw error;
        }
        if (cause instanceof BadInputException
            || cause instanceof LimitException
            || cause instanceof BackendException) {
          throw (RuntimeException) cause;
        }
      }
      throw loader.blame(template, e);
    }
  }

  private synchronized RuntimeInstance velocity() {
    if (velocity == null) {
      RuntimeInstance runtime = new RuntimeInstance();
      runtime.setProperty(RuntimeConstants.RESOURCE_LOADERS, "hornet");
      runtime.setProperty("resource.loader.hornet.instance", loader);
      runtime.setProperty("resource.loader.hornet.cache", true);
      runtime.setProperty(RuntimeConstants.UBERSPECT_CLASSNAME, ViewAccess.class.getName());
      runtime.setProperty(RuntimeConstants.RUNTIME_REFERENCES_STRICT, true);
      runtime.setProperty(RuntimeConstants.STRICT_MATH, true);
      runtime.setProperty(RuntimeConstants.VM_ARGUMENTS_STRICT, true);
      runtime.setProperty(RuntimeConstants.VM_PERM_ALLOW_INLINE_REPLACE_GLOBAL, true);
      runtime.setProperty(RuntimeConstants.SKIP_INVALID_ITERATOR, false);
      // Velocity would pass over a #parse beyond its own limit in silence. The loader has one too.
      runtime.setProperty(RuntimeConstants.PARSE_DIRECTIVE_MAXDEPTH, 0);
      runtime.setProperty(RuntimeConstants.PARSER_POOL_SIZE, 1);
      runtime.init();
      runtime.removeDirective("evaluate"); // the one way in which data could become code
      velocity = runtime;
    }
    return velocity;
  }
}
