package org.evolv.cli.edges;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.evolv.circuit.Circuit;
import org.evolv.cli.input.OtherFormats;
import org.evolv.cli.input.Sheet;
import org.evolv.cli.text.BadInput;

/**
 * What RACIPE's .topo, a .sif or a table gives of a circuit.
 *
 * @param links the edges in order, of which there is at least one
 * @param orGates the genes that the file's logic makes OR gates
 */
public record EdgeList(List<Link> links, List<String> orGates) {
  private static final Pattern TOML = Pattern.compile("(?m)^ *edges *= *\\[");

  /** Reads a file. Its warnings come only if it is read, so that a refusal stands alone. */
  public static EdgeList read(Path file, Form form, Consumer<String> warnings) {
    List<String> held = new ArrayList<>();
    List<Sheet> sheets;
    try {
      sheets = Sheet.of(file, warnings);
    } catch (BadInput unread) {
      throw file.toFile().exists() ? OtherFormats.byEnding(file.toString()).orElse(unread) : unread;
    }
    checkText(sheets.get(0));
    Division division = choose(sheets, form, held::add);
    EdgeList edges;
    try {
      edges = read(division, held::add);
    } catch (BadInput refused) {
      throw OtherFormats.byEnding(file.toString()).orElse(refused);
    }
    held.forEach(warnings);
    return edges;
  }

  private static void checkText(Sheet sheet) {
    OtherFormats.check(sheet.name(), sheet.text());
    if (sheet.isCut()) {
      throw tooLarge(sheet.name() + " has over " + Sheet.MAX_MEGABYTES + " MB");
    } else if (sheet.text().contains("edges") && TOML.matcher(sheet.text()).find()) {
      throw new BadInput(sheet.name() + " is a circuit in TOML; end its name in .toml");
    }
  }

  /** Refuses a file that is far beyond any circuit. */
  public static BadInput tooLarge(String finding) {
    return new BadInput(
        finding
            + ", and a circuit has a limit of "
            + Circuit.MAX_EDGES
            + " edges and "
            + Circuit.MAX_GENES
            + " genes; keep only the edges among the genes that you study");
  }

  /** Returns the first sheet with a header of edges, or else with signs in their usual place. */
  private static Division choose(List<Sheet> sheets, Form form, Consumer<String> warnings) {
    Division chosen = Division.of(sheets.get(0), form);
    List<String> others = new ArrayList<>();
    for (Sheet sheet : sheets.subList(1, sheets.size())) {
      Division next = Division.of(sheet, form);
      boolean better =
          likeness(next) > likeness(chosen)
              || (likeness(chosen) == 0 && next.rows.size() > chosen.rows.size());
      Division loser = better ? chosen : next;
      chosen = better ? next : chosen;
      if (likeness(loser) > 0) {
        others.add(loser.sheet.name());
      }
    }
    for (String other : others) {
      warnings.accept(
          other + " is not read, though it may hold edges; only " + chosen.sheet.name() + " is");
    }
    return chosen;
  }

  /** Returns 2 for a sheet that is surely of edges, 1 for one that has some signs, or else 0. */
  private static int likeness(Division sheet) {
    // A legend's row, such as "+, means, activation", begins with a symbol.
    List<Sheet.Line> rows = sheet.rows.stream().filter(row -> !Sign.isSymbol(row.cell(0))).toList();
    long signed = Math.max(SignColumn.at(1).count(rows), SignColumn.at(2).count(rows));
    if (!sheet.hasSigns()) {
      return 0;
    }
    return EdgeHeader.named(sheet).isPresent() || (signed > 0 && 2 * signed >= sheet.rows.size())
        ? 2
        : sheet.rows.stream()
                .anyMatch(
                    row ->
                        row.cells().stream()
                            .anyMatch(cell -> Sign.of(cell).isDefinite() && !Sign.isNumber(cell)))
            ? 1
            : 0;
  }

  private static EdgeList read(Division file, Consumer<String> warnings) {
    List<Link> links = List.of();
    ColumnRoles layout = file.rows.isEmpty() ? null : ColumnRoles.of(file, warnings);
    if (layout != null) {
      links = new EdgeRows(file, layout, warnings).read();
    }
    if (layout == null || links.isEmpty()) {
      throw new BadInput(
          file.sheet.name()
              + (layout != null && layout.database().isPresent() && file.rows.size() > 1
                  ? " has no edges with a sign; none of its rows, from line "
                      + file.rows.get(1).number()
                      + " on, says activation or repression"
                  : " has no edges; a line is '" + file.form.line + "', with " + file.form.signs));
    } else if (layout.database().equals(Optional.of(Database.REGULONDB))) {
      links = Database.withProteinsAsGenes(links);
    }
    if (file.form == Form.SIF
        && file.separator == Sheet.SPACES
        && file.sheet
            .text()
            .lines()
            .anyMatch(line -> line.strip().contains("\t") && !line.startsWith("#"))) {
      warnings.accept(
          file.sheet.name()
              + ": some edges have tabs and others spaces, so both divide here, unlike in"
              + " Cytoscape");
    }
    Optional<Link> gate =
        links.stream()
            .filter(link -> AndNodes.isNode(link.source()) || AndNodes.isNode(link.target()))
            .findFirst();
    if (gate.isPresent() && layout.hasSignBetween()) {
      return new AndNodes(links).edges();
    }
    gate.ifPresent(
        link ->
            warnings.accept(
                link.where()
                    + BadInput.quote(AndNodes.isNode(link.source()) ? link.source() : link.target())
                    + " is read as a gene; it is CellNOpt's AND node only in lines of 'source sign"
                    + " target'"));
    return new EdgeList(links, List.of());
  }
}
