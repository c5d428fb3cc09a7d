package org.evolv.cli.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evolv.circuit.Circuit;
import org.evolv.cli.edges.EdgeList;
import org.evolv.cli.edges.Form;
import org.evolv.cli.input.OtherFormats;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;

/** Reads a circuit from a file of any form, which its ending tells. */
public final class CircuitFile {
  private static final Pattern NAME =
      Pattern.compile("(?is)(.+?)(?:\\.(toml|topo|tpo|sif|csv|tsv|txt|xlsx))?(?:\\.txt|\\.gz)?");

  private CircuitFile() {}

  /** Returns the file's circuit, with what flags give in place of the file's own. */
  public static Circuit read(Path file, Roles flags, Consumer<String> warnings) {
    Matcher parts = NAME.matcher(String.valueOf(file.getFileName()));
    if (Files.isDirectory(file) || !parts.matches()) {
      throw new BadInput(
          file + " is a folder; name a circuit's file: .toml, .topo, .sif, .csv or .tsv");
    }
    String name = Cells.trimmed(parts.group(1));
    String ending = String.valueOf(parts.group(2)).toLowerCase(Locale.ROOT);
    if (ending.equals("toml")) {
      String text = TomlFile.text(file, warnings);
      OtherFormats.check(file.toString(), text);
      return new CircuitToml(file, TomlFile.parse(file, text), List.of(text.split("\n", -1)))
          .draft(name)
          .build(flags, warnings);
    }
    Form form =
        switch (ending) {
          case "topo", "tpo" -> Form.TOPO;
          case "sif" -> Form.SIF;
          default -> Form.TABLE;
        };
    EdgeList edges = EdgeList.read(file, form, warnings);
    Roles logic =
        new Roles(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(new Roles.Given<>(file + ": ", edges.orGates())));
    return new CircuitDraft(file.toString(), name, edges.links(), logic).build(flags, warnings);
  }
}
