package org.evolv.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.evolv.cli.compare.Comparison;
import org.evolv.cli.console.Console;
import org.evolv.cli.files.Outputs;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs side by side. */
@Command(
    description =
        "Set analyzed runs side by side: print E with its error, and write the agreement of the"
            + " rankings, the verdicts, a figure and a page.",
    footer = "  evolv compare run run-2")
final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(paramLabel = "DIR", arity = "2..*", description = "The run folders.")
  private List<Path> runs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the comparison (default: comparison).")
  private Path out = Path.of("comparison");

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Comparison comparison = Comparison.of(runs, console::warn);
    Outputs.checkFolder(out);
    comparison.writeTo(new Outputs(out, console::warn));
    console.note("Open " + out.resolve(Comparison.PAGE) + ".");
    comparison.scores().writeTo(console.out());
    return 0;
  }
}
