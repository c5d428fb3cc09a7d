package org.evolv.cli.options;

import java.io.IOException;
import java.util.Optional;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.derived.ConfirmedFile;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.text.Catalog;
import org.evolv.model.Setting;
import picocli.CommandLine.Option;

/** The flags that say whether a run's solutions are held to the overnight experiment. */
public final class ConfirmOptions {
  @Option(
      names = "--confirm",
      description =
          "Simulate cells of every solution, and leave out those that they refute (the default for"
              + " guarded circuits, and for a run that has been confirmed before).")
  private boolean on;

  @Option(names = "--no-confirm", description = "Analyze all solutions without simulating them.")
  private boolean off;

  /** Refuses both at once. */
  public Optional<Boolean> choice() {
    return GuardOptions.choice("confirm", on, off);
  }

  /** Confirms a search if that is wanted. */
  public Standing applyTo(Search search, Evolv engine, Outputs outputs, Console console)
      throws IOException {
    ConfirmedFile file = new ConfirmedFile(outputs, search);
    boolean usual =
        (search.settings().get(Setting.GUARD) && !Catalog.of(search.settings()).isPapers())
            || file.wasBegun();
    return choice().orElse(usual)
        ? new Standing(search, Optional.of(file.complete(engine, console)))
        : new Standing(search, Optional.empty());
  }
}
