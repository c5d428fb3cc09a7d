package org.evolv.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.evolv.cli.text.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The commands that a checkout's launcher sends to the benchmark module, and that an archive lacks.
 */
abstract class CheckoutOnly implements Callable<Integer> {
  @CommandLine.Unmatched List<String> ignored = new ArrayList<>();

  @Override
  public Integer call() {
    throw new BadInput("bench and profile measure the sources; run ./evolv in a checkout of evolv");
  }

  @Command(
      description = "Run the benchmarks, and check for slowdowns (in a checkout).",
      footer = "  ./evolv bench --quick")
  static final class Bench extends CheckoutOnly {}

  @Command(
      description = "Write a flame graph of a benchmark or a search (in a checkout).",
      footer = "  ./evolv profile search")
  static final class Profile extends CheckoutOnly {}
}
