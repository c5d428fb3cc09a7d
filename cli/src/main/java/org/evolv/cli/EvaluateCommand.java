package org.evolv.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.evolv.cli.files.Formats;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The response of each row of a table. */
@Command(
    description = "Print the response of each row of a table with a network and the 15 parameters.",
    footer = "  evolv evaluate examples/points.csv")
final class EvaluateCommand implements Callable<Integer> {
  private static final int BATCH = 2048;
  private static final int ROWS_A_TASK = 64;

  private final Console console;

  @CommandLine.Parameters(
      paramLabel = "FILE.csv",
      description = "The points, or - for standard input.")
  private String file;

  @Mixin private ModelOptions model;
  @Mixin private MachineOptions machine;

  EvaluateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = model.settings(console, file);
    Kernel kernel = machine.kernel();
    try (Parallel parallel = machine.parallel()) {
      Annotator.annotate(
          console,
          file,
          Formats.RESPONSE.names(),
          BATCH,
          batch ->
              parallel
                  .map(
                      (batch.size() + ROWS_A_TASK - 1) / ROWS_A_TASK,
                      task -> {
                        Evaluator evaluator = new Evaluator(kernel, settings);
                        return batch
                            .subList(
                                task * ROWS_A_TASK,
                                Math.min(batch.size(), (task + 1) * ROWS_A_TASK))
                            .stream()
                            .map(
                                point ->
                                    Formats.RESPONSE.row(
                                        evaluator.respond(point.network(), point.parameters())))
                            .toList();
                      })
                  .stream()
                  .flatMap(List::stream)
                  .toList());
    }
    return 0;
  }
}
