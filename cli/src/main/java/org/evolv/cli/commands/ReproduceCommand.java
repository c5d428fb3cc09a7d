package org.evolv.cli.commands;

import java.io.IOException;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.options.ConfirmOptions;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The search and then its analysis. */
@Command(
    description =
        "Search, analyze and report: the whole paper, or its method on your own --circuit.",
    footer = {
      "  evolv reproduce --seed 2 --out run-2",
      "  evolv reproduce --circuit emt.topo --reporter ZEB --inducers SNAIL,miR-200 --bounds"
          + " bacterium"
    })
final class ReproduceCommand extends SearchCommand {
  @Mixin private ConfirmOptions confirming;

  ReproduceCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws IOException {
    // Contradicting flags are refused before the search, and not after it.
    confirming.choice();
    return super.call();
  }

  @Override
  void afterSearch(RunFolder folder, Search search, Evolv engine) throws IOException {
    AnalyzeCommand.checkSize(search);
    AnalyzeCommand.analyze(
        console,
        out,
        folder,
        confirming.applyTo(search, engine, folder.outputs(), console),
        engine);
  }
}
