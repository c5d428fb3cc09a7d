package org.evolv.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.evolv.Evolv;
import org.evolv.cli.console.Annotator;
import org.evolv.cli.console.Console;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.options.ModelOptions;
import org.evolv.cli.sbml.ModelFile;
import org.evolv.cli.sbml.SbmlModel;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.SafeNames;
import org.evolv.model.Behaviour;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Each row of a table as an SBML model. */
@Command(
    description = "Write each row of a table as an SBML Level 3 model, and print the files' names.",
    footer = "  evolv export examples/points.csv --out models")
final class ExportCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      paramLabel = "FILE.csv",
      description = "The points, or - for standard input.")
  private String file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the models (default: models).")
  private Path out = Path.of("models");

  @Mixin private ModelOptions model;

  ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = model.settings(console, file);
    Function<PointRow, Behaviour> responses = MachineOptions.responses(Evolv.of(settings));
    Map<Wiring, String> stems = SafeNames.files(Catalog.of(settings).members());
    Outputs.checkFolder(out);
    Function<PointRow, List<List<String>>> export =
        point -> {
          String stem = stems.get(point.network());
          Path target = out.resolve(String.format(Locale.ROOT, "%04d_%s.xml", point.row(), stem));
          write(target, point, responses.apply(point), settings);
          return List.of(List.of(target.toString()));
        };
    new Annotator(console, settings, List.of("sbml_file"), export).inPieces(file, 1);
    return 0;
  }

  private void write(Path target, PointRow point, Behaviour response, Settings settings) {
    String document = SbmlModel.of(point, response, settings);
    ModelFile.Match match =
        ModelFile.compare(target, document, point.network().name(), response.onFold());
    if (match == ModelFile.Match.FIRST_FORM) {
      console.warn(
          target
              + " is kept, with this row in an older form; delete it and export again to get whole"
              + " initial amounts");
    } else if (match == ModelFile.Match.OTHER) {
      Outputs.create(target, document);
    }
  }
}
