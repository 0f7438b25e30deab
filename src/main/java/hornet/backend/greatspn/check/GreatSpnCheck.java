package hornet.backend.greatspn.check;

import hornet.backend.greatspn.net.GreatSpnExport;
import hornet.backend.greatspn.net.GspnMeasure;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolJob;
import hornet.backend.verification.ChainComparison;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.ToolChain;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.BackendException;
import hornet.base.Multiset;
import hornet.base.OutputFile;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Each file of each form, as the program that reads it does. GreatSPN's time is continuous. */
public enum GreatSpnCheck implements FormCheck {
  /** DSPN-Tool builds the chain of the plain .net and .def, and solves their measures. */
  PLAIN {
    @Override
    public Verdict compare(CheckContext trial) {
      GreatSpnExport export = plain(trial);
      List<OutputFile> files = export.files(NET).subList(1, 3);
      return throughDspnTool(trial, export, files, List.of())
          .and(() -> solved(trial, export.solverMeasures(), files, List.of()));
    }
  },

  /** The editor converts the plain .PNPRO and its measures for DSPN-Tool. */
  EDITOR {
    @Override
    public Verdict compare(CheckContext trial) {
      GreatSpnExport export = plain(trial);
      return throughEditor(trial, export).and(() -> solvedThroughEditor(trial, export));
    }
  },

  /** WNRG lists the graph of the coloured .net and .def. */
  COLOURED {
    @Override
    public Verdict compare(CheckContext trial) {
      GreatSpnExport export = coloured(trial);
      if (!export.beyondWnrg().isEmpty()) {
        throw unsupported("the net passes a limit of WNRG: " + export.beyondWnrg().get(0));
      }
      if (trial.space().isDeadlock(0)) {
        throw unsupported("WNRG takes no net whose initial marking is dead");
      }
      String listing = NET + ".srg" + export.classSizes();
      ToolJob job =
          new ToolJob(
              GreatSpnTool.GREATSPN,
              export.files(NET).subList(1, 3),
              List.of(List.of("WNRG", NET, "-m", "-o")),
              List.of(listing));
      return compared(trial, export, WnrgListing.chain(trial.runner().run(job), listing));
    }
  },

  /** The editor unfolds the coloured .PNPRO for DSPN-Tool. */
  UNFOLDED {
    @Override
    public Verdict compare(CheckContext trial) {
      return throughEditor(trial, coloured(trial));
    }
  };

  private static final String NET = "model";

  /** Both solvers print a rate to six digits. */
  private static final Tolerance RATES = Tolerance.relative(1e-5);

  @Override
  public boolean mayRefuse() {
    return this == COLOURED || this == UNFOLDED;
  }

  @Override
  public ExternalTool tool() {
    return GreatSpnTool.GREATSPN;
  }

  @Override
  public String form() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static GreatSpnExport plain(CheckContext trial) {
    return GreatSpnExport.plain(
        trial.model(),
        List.of(),
        new FastEngine(),
        ExplorationOptions.defaults(),
        trial.templates());
  }

  private static GreatSpnExport coloured(CheckContext trial) {
    return GreatSpnExport.coloured(
        trial.model(), new FastEngine(), ExplorationOptions.defaults(), trial.templates());
  }

  private static BackendException unsupported(String why) {
    return new BackendException(BackendException.Reason.UNSUPPORTED, why);
  }

  private static Verdict throughEditor(CheckContext trial, GreatSpnExport export) {
    List<String> convert = GreatSpnEditor.convertNet(NET);
    List<OutputFile> project = export.files(NET).subList(0, 1);
    return throughDspnTool(trial, export, project, List.of(convert));
  }

  private static Verdict solvedThroughEditor(CheckContext trial, GreatSpnExport export) {
    if (!export.measures().isEmpty() && !GreatSpnEditor.canConvertMeasures()) {
      String gap = "the project's measures were not solved, for which Java needs its compiler";
      return new Verdict(VerdictStatus.AGREES, "", List.of(gap));
    }
    List<OutputFile> files = List.of(export.files(NET).get(0), GreatSpnEditor.measureConverter());
    return solved(
        trial, export.measures(), files, List.of(GreatSpnEditor.convertNetAndMeasures(NET)));
  }

  private static Verdict solved(
      CheckContext trial,
      List<GspnMeasure> measures,
      List<OutputFile> files,
      List<List<String>> first) {
    return LongRunComparison.verdict(
        trial,
        measures,
        method -> {
          List<List<String>> commands = new ArrayList<>(first);
          commands.add(DspnTool.solve(NET, method));
          return new ToolJob(GreatSpnTool.GREATSPN, files, commands, List.of());
        });
  }

  private static Verdict throughDspnTool(
      CheckContext trial, GreatSpnExport export, List<OutputFile> files, List<List<String>> first) {
    List<List<String>> commands = new ArrayList<>(first);
    commands.add(DspnTool.export(NET, export.mayBranch()));
    ToolJob job = new ToolJob(GreatSpnTool.GREATSPN, files, commands, DspnTool.chainFiles(NET));
    return compared(
        trial, export, DspnTool.chain(trial.runner().run(job), NET, export.mayBranch()));
  }

  private static Verdict compared(
      CheckContext trial, GreatSpnExport export, ToolChain<Multiset<String>> theirs) {
    return ChainComparison.compare(
        trial.space(), state -> export.marking(trial.space().state(state)), theirs, RATES);
  }
}
