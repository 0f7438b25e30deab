package hornet.report;

import hornet.base.LimitException;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.model.Model;
import hornet.report.plot.LinePlot;
import hornet.simulation.MeasuredQuantity;
import hornet.simulation.Simulation;
import hornet.simulation.SimulationSweep;
import hornet.simulation.TimeSeriesExperiment;
import hornet.task.SimulateTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** One run's rewards and labels over time. */
public record SeriesReport(Simulation simulation, Model model, TimeSeriesExperiment series) {
  public SeriesReport(SimulateTask.Series run) {
    this(run.simulation(), run.model(), run.experiment());
  }

  /** Streams a row for each time, with a column for each quantity. */
  public void writeCsv(Writer out) throws IOException {
    List<String> header = new ArrayList<>(List.of(SimulationSweep.clock(simulation.time())));
    series.columns().forEach(column -> header.add(column.name()));
    CsvWriter csv = new CsvWriter(out, header);
    try {
      simulation.sample(model, series, (index, values) -> writeRow(csv, index, values));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public LinePlot plot() {
    if (series.timeline().size() > Simulation.MAX_SERIES_VALUES) {
      throw new LimitException(
          "too many samples to plot",
          new Remedy("sample less often with {}", Setting.SAMPLING_GAP));
    }
    SweepPlot plot = new SweepPlot(List.of(SimulationSweep.clock(simulation.time())), 0);
    List<MeasuredQuantity> columns = series.columns();
    simulation.sample(
        model,
        series,
        (index, values) -> {
          for (int i = 0; i < values.length; i++) {
            double value = values[i];
            plot.add(
                List.of(series.timeline().get(index)), columns.get(i).name(), value, value, value);
          }
        });
    return plot.plot(model.name() + ", seed " + simulation.seed(), "");
  }

  private void writeRow(CsvWriter csv, long index, double[] values) {
    try {
      csv.number(series.timeline().get(index));
      for (double value : values) {
        csv.number(value);
      }
      csv.endRow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
