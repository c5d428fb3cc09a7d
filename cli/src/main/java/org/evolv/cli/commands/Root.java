package org.evolv.cli.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.run.Provenance;
import org.evolv.model.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code evolv} command, which holds the others. */
@Command(
    name = "evolv",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    description = "Measures how evolvable small gene networks are.",
    footer = "  evolv reproduce")
public final class Root {
  private Root() {}

  /** Builds only the command that is named, if one is, since each takes picocli about 15 ms. */
  public static CommandLine commands(Console console, String wanted) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("reproduce", new ReproduceCommand(console));
    commands.put("search", new SearchCommand(console));
    commands.put("analyze", new AnalyzeCommand(console));
    commands.put("evolve", new EvolveCommand(console));
    commands.put("screen", new ScreenCommand(console));
    commands.put("evaluate", new EvaluateCommand(console));
    commands.put("score", new ScoreCommand(console));
    commands.put("compare", new CompareCommand(console));
    commands.put("networks", new NetworksCommand(console));
    commands.put("simulate", new SimulateCommand(console));
    commands.put("export", new ExportCommand(console));
    commands.put("bench", new CheckoutOnly.Bench());
    commands.put("profile", new CheckoutOnly.Profile());
    commands.put("completion", new CompletionCommand(console));
    CommandLine root = new CommandLine(new Root());
    commands.forEach(
        (name, command) -> {
          if (name.equals(wanted) || !commands.containsKey(wanted)) {
            root.addSubcommand(name, command);
          }
        });
    // A command that inherited the provider would call it at once, and so make an engine.
    Version version = new Version();
    root.getCommandSpec().versionProvider(version);
    root.getSubcommands().values().forEach(each -> each.getCommandSpec().versionProvider(version));
    return root;
  }

  private static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Provenance.of(Evolv.of(Settings.defaults()).kernelChoice()).describe()};
    }
  }
}
