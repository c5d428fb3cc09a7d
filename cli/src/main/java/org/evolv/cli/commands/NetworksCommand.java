package org.evolv.cli.commands;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.evolv.cli.console.Console;
import org.evolv.cli.table.Columns;
import org.evolv.model.Network;
import picocli.CommandLine.Command;

/** The list of networks. */
@Command(
    description = "Print the 24 networks with the length and sign of their loops.",
    footer = "  evolv networks")
final class NetworksCommand implements Callable<Integer> {
  private final Console console;

  NetworksCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    new Columns<Network>()
        .add("network", Network::name)
        .add("loop_length", Network::loopLength)
        .add("loop_sign", Network::loopSign)
        .table(Network.all())
        .writeTo(console.out());
    return 0;
  }
}
