package org.evolv.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.evolv.Evolv;
import org.evolv.Screen;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.Topology;
import org.evolv.cli.config.PatternFile;
import org.evolv.cli.console.Console;
import org.evolv.cli.options.ConfigOptions;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.ModelOptions;
import org.evolv.cli.options.RoleOptions;
import org.evolv.cli.options.SolutionOptions;
import org.evolv.cli.options.SteeringOptions;
import org.evolv.cli.options.TargetOptions;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.run.Shard;
import org.evolv.cli.screen.Candidate;
import org.evolv.cli.screen.Finalist;
import org.evolv.cli.screen.League;
import org.evolv.cli.screen.ScreenFile;
import org.evolv.cli.screen.ScreenFolder;
import org.evolv.cli.screen.ScreenResults;
import org.evolv.cli.table.Columns;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs, resumes or extends a screen. */
@Command(
    description =
        "Search every topology of a pattern and rank them; the same command resumes after an"
            + " interruption.",
    footer = {
      "  evolv screen examples/patterns/feed-forward.toml --target AND --out screen-and",
      "  evolv screen examples/patterns/three-genes.toml --list"
    })
final class ScreenCommand implements Callable<Integer> {
  /** The page gives each a row and a drawing. */
  private static final int MAX_TOP = 200;

  private static final int PRINTED = 10;

  private final Console console;

  @CommandLine.Parameters(
      paramLabel = "PATTERN.toml",
      description =
          "A circuit's file with more arrows: -? has either sign, and ?>, ?| and ?? may be absent.")
  private Path path;

  @Option(names = "--out", paramLabel = "DIR", description = "Folder (default: screen).")
  private Path out = Path.of("screen");

  @Option(names = "--list", description = "Only print the topologies.")
  private boolean list;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Starts per topology (default: 32). A larger number extends a screen.")
  private @Nullable Long starts;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "The best topologies that then get a whole run, up to 200 (default: 10).")
  private int top = 10;

  @Option(
      names = "--top-starts",
      paramLabel = "N",
      description = "Starts of each whole run (default: 600).")
  private int topStarts = Setting.STARTS.defaultValue();

  @Option(
      names = "--bounds",
      paramLabel = "NAME",
      description =
          "bacterium (the default) keeps the parameters within ranges plausible for E. coli, unless"
              + " the settings bound or fix them; none does not.")
  private @Nullable String bounds;

  @Option(names = "--seed", paramLabel = "N", description = "Random seed (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Give a topology up if its starts take longer than this each, on average (default: 10).")
  private double limit = 10;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only shard I of N, counted from 1; the command without it combines them.")
  private String shardText = "1/1";

  @Mixin private TargetOptions target;
  @Mixin private SolutionOptions solutions;
  @Mixin private RoleOptions roles;
  @Mixin private ConfigOptions config;
  @Mixin private MachineOptions machine;

  ScreenCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    checkFlags();
    Shard shard = Shard.parse(shardText);
    PatternFile pattern = PatternFile.read(path, roles.roles(), console::warn);
    if (pattern.amongSettings()) {
      config.defaultTo(path);
    }
    ScreenFile wanted = new ScreenFile(pattern, settings(pattern.pattern().fullest()));
    ScreenFile file = list ? wanted : ScreenFolder.fitted(out, wanted);
    Evolv engine = machine.engine(file.settings());
    Screen screen = screen(engine, pattern);
    if (list) {
      new Columns<Topology>()
          .add(ScreenResults.TOPOLOGY, pattern::spell)
          .write(screen.topologies(), console.out());
      return 0;
    }
    console.note(
        "The pattern has %s. Screening from %s each, on %s with the %s."
            .formatted(
                League.topologies(screen.topologies().size()),
                Text.count(file.settings().get(Setting.STARTS), "start"),
                Text.count(machine.threads(), "thread"),
                engine.kernel()));
    try (ScreenFolder folder = new ScreenFolder(out, file, screen.topologies(), shard, console)) {
      folder.search(screen, limit, Provenance.of(engine.kernelChoice()));
      if (shard.equals(Shard.WHOLE)) {
        return report(folder);
      }
      console.note(
          "Shard " + shard + " is finished. When all are, repeat the command without --shard.");
    }
    return 0;
  }

  private void checkFlags() {
    if (top < 0 || top > MAX_TOP) {
      throw new BadInput("--top must be from 0 to " + MAX_TOP + ", but is " + top);
    } else if (topStarts < 1 || topStarts > Score.MAX_SOLUTIONS) {
      throw new BadInput(
          "--top-starts must be from 1 to " + Score.MAX_SOLUTIONS + ", but is " + topStarts);
    } else if (!(limit > 0)) {
      throw new BadInput("--time-limit must be over 0 seconds, but is " + limit);
    }
  }

  private Settings settings(Circuit fullest) {
    ConfigOptions.Configured given =
        config.read(
            console,
            settings ->
                settings
                    .with(Setting.NETWORKS, Setting.NETWORKS.defaultValue())
                    .withCircuits(List.of(fullest)));
    if (given.startsTable().isPresent()) {
      throw new BadInput("a screen draws its own starts; take from out of the file of --config");
    }
    Settings settings = solutions.applyTo(target.applyTo(given.settings()), console);
    settings = ModelOptions.flag(settings, Setting.SEED, seed);
    settings = ModelOptions.flag(settings, Setting.STARTS, starts);
    // A screen's run.toml already has all the bounds that it ran with.
    String base = bounds != null ? bounds : given.ofScreen() ? "none" : "bacterium";
    return settings.withSteering(settings.steering().over(SteeringOptions.base(base)));
  }

  private Screen screen(Evolv engine, PatternFile pattern) {
    Screen screen;
    try {
      screen = engine.screen(pattern.pattern());
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(String.valueOf(wrong.getMessage()));
    }
    if (screen.topologies().isEmpty()) {
      throw new BadInput(
          pattern.limitAt()
              + "max_edges is "
              + pattern.pattern().maxEdges()
              + ", too few to connect the genes to the reporter and give each inducer's gene a"
              + " target; raise it");
    }
    return screen;
  }

  /** Returns the exit status, which is 1 if every topology failed. */
  private int report(ScreenFolder folder) throws IOException {
    League league = folder.league();
    league.warnings().forEach(console::warn);
    ScreenResults results = new ScreenResults(league, folder.outputs());
    List<Candidate> best = league.ranked().stream().limit(top).toList();
    results.writeTables(best);
    List<Finalist> finalists =
        new TopRuns(league.file().settings(), topStarts, folder.outputs(), machine, console)
            .of(best);
    console.note(results.writeReport(finalists));
    console.note("Open " + out.resolve(ScreenResults.PAGE) + ".");
    results.leaders(Math.max(top, PRINTED)).writeTo(console.out());
    return league.ranked().isEmpty() ? 1 : 0;
  }
}
