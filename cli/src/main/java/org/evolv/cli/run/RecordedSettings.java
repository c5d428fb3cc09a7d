package org.evolv.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.StartsTable;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** The settings in a folder's run.toml and from.csv, held against its search and a command's. */
record RecordedSettings(Path folder, Settings present) {
  static RecordedSettings of(Path folder) {
    return new RecordedSettings(folder, RunFile.of(folder).settings());
  }

  /** Refuses settings that no journal was written under, and warns of an edit without effect. */
  void checkUnedited(Consumer<String> warnings) throws IOException {
    Outputs outputs = new Outputs(folder, warnings);
    if (JournalReader.areAllOfOtherSettings(folder.resolve(RunFolder.JOURNALS), present)) {
      throw edited(outputs);
    }
    for (String copy : RunResults.circuitFiles(present).values()) {
      if (Files.exists(outputs.path(copy)) && outputs.isEdited(copy)) {
        warnings.accept(
            outputs.path(copy)
                + " has been edited, but the run's circuit is the one in "
                + folder.resolve(RunFile.NAME)
                + "; to search the edited one, give it to --circuit with another --out");
      }
    }
  }

  /** Refuses an edited table of starts in a finished run that has only its source to tell by. */
  void checkStarts(RunFile run, Outputs outputs) throws IOException {
    if (!hasItsOwnStarts(outputs) && !run.hasItsSource()) {
      throw edited(outputs);
    }
  }

  /** The rows count, and not how the table was last saved. */
  private boolean hasItsOwnStarts(Outputs outputs) throws IOException {
    return present.steering().from().isEmpty()
        || outputs.hasListed(StartsTable.COPY, StartsTable.write(present));
  }

  private BadInput edited(Outputs outputs) throws IOException {
    Path runFile = folder.resolve(RunFile.NAME);
    Path table = folder.resolve(StartsTable.COPY);
    boolean own = hasItsOwnStarts(outputs);
    return new BadInput(
        (own ? runFile : outputs.isEdited(StartsTable.COPY) ? table : runFile + " or " + table)
            + " has been edited, and gives other settings than the search began with; restore it"
            + (own ? "" : " (the table given to --from will do for from.csv)")
            + ", or search into another --out");
  }

  /** Refuses other settings than the folder's, except for more starts. Returns its starts. */
  int checkSame(Settings wanted) {
    String remedy =
        "; choose another --out, or continue that run with --config "
            + folder.resolve(RunFile.NAME);
    if (!present.circuits().equals(wanted.circuits())) {
      String held = Catalog.of(present).toString();
      throw new BadInput(
          folder
              + " holds a run of "
              + held
              + (held.equals(Catalog.of(wanted).toString())
                  ? " with other edges, exponents, gates, reporter or inducers"
                  : "")
              + remedy);
    }
    if (!present.steering().equals(wanted.steering())) {
      throw new BadInput(
          folder
              + " holds a run with other "
              + (present.steering().from().equals(wanted.steering().from())
                  ? "[bounds] or [fixed]"
                  : "starts than these; see --from")
              + remedy);
    }
    for (Setting<?> setting : Setting.all()) {
      boolean extension =
          setting.equals(Setting.STARTS)
              && wanted.get(Setting.STARTS) > present.get(Setting.STARTS);
      if (!extension
          && !SettingsFile.spell(present, setting).equals(SettingsFile.spell(wanted, setting))) {
        throw new BadInput(
            folder
                + " holds a run with "
                + setting.key()
                + " = "
                + SettingsFile.spell(present, setting)
                + ", not "
                + SettingsFile.spell(wanted, setting)
                + remedy);
      }
    }
    return present.get(Setting.STARTS);
  }
}
