package org.evolv.cli;

import java.io.IOException;
import org.evolv.Evolv;
import org.evolv.cli.files.RunFolder;
import org.evolv.cli.files.Search;
import picocli.CommandLine.Command;

/** The search and then its analysis. */
@Command(
    description = "Reproduce the whole paper: search, analyze and report.",
    footer = "  evolv reproduce --seed 2 --out run-2")
final class ReproduceCommand extends SearchCommand {
  ReproduceCommand(Console console) {
    super(console);
  }

  @Override
  void afterSearch(RunFolder folder, Search search, Evolv engine) throws IOException {
    AnalyzeCommand.checkSize(search);
    AnalyzeCommand.analyze(console, out, folder, search, engine);
  }
}
