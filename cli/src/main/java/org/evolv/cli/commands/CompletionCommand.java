package org.evolv.cli.commands;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.evolv.cli.console.Console;
import picocli.CommandLine.Command;

/** The shell completion script. */
@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "  eval \"$(evolv completion)\"")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    console.out().write(picocli.AutoComplete.bash("evolv", Root.commands(console, "")));
    console.out().flush();
    return 0;
  }
}
