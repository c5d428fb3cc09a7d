package org.evolv.cli.commands;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.evolv.cli.circuit.CircuitParts;
import org.evolv.cli.console.Console;
import org.evolv.cli.options.CircuitOptions;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Table;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The list of networks. */
@Command(
    description =
        "Print the 24 networks with the length and sign of their loops, or how a --circuit is"
            + " read.",
    footer = {
      "  evolv networks",
      "  evolv networks --circuit examples/circuits/toggle.toml --template"
    })
final class NetworksCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--template",
      description = "Print a mid-range point instead, to edit and give to evaluate.")
  private boolean template;

  @Mixin private CircuitOptions circuits;

  NetworksCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = circuits.applyTo(Settings.defaults(), console);
    Table table =
        template
            ? template(settings)
            : circuits.isGiven() ? CircuitParts.table(settings) : papers();
    table.writeTo(console.out());
    return 0;
  }

  private static Table papers() {
    return new Columns<Network>()
        .add("network", Network::name)
        .add("loop_length", Network::loopLength)
        .add("loop_sign", Network::loopSign)
        .table(Network.all());
  }

  private static Table template(Settings settings) {
    Columns<ParameterSet> columns = new Columns<>();
    if (settings.networks().size() > 1) {
      columns.add("network", ParameterSet::network);
    }
    return columns
        .add(new RunColumns(settings).parameters(), point -> point)
        .table(
            settings.networks().stream()
                .map(network -> ParameterSet.midRange(network, settings))
                .toList());
  }
}
