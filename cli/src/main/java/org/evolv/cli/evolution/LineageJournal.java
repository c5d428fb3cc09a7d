package org.evolv.cli.evolution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evolv.cli.files.RecordWriter;
import org.evolv.cli.run.Shard;
import org.evolv.cli.run.ShardJournals;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.ParameterSet;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.evolv.results.Lineage;

/**
 * The finished lineages in an experiment's journals. Each has a record:
 *
 * <pre>
 * end  network  lineage  start  target  reached  mutations  substitutions  function changes
 *      first change  first information  lowest information  last function  parameters…
 * </pre>
 */
final class LineageJournal {
  private static final String END = "end";
  private static final int PARAMETERS = 14;

  final ShardJournals files;
  private final Catalog catalog;
  private final Map<Map.Entry<Wiring, Integer>, Lineage> finished = new HashMap<>();

  /** Reads the journals that can hold a shard's lineages. */
  LineageJournal(Path folder, String protocol, Catalog catalog, Shard wanted) throws IOException {
    this.catalog = catalog;
    files =
        new ShardJournals(
            folder,
            protocol,
            wanted,
            "another experiment than " + ExperimentFile.NAME + " gives",
            this::accept);
  }

  private boolean accept(String[] fields) {
    boolean known = fields.length > PARAMETERS && fields[1].equals(END);
    if (known) {
      add(lineage(fields));
    }
    return known;
  }

  private Lineage lineage(String[] fields) {
    return new Lineage(
        Integer.parseInt(fields[3]),
        Integer.parseInt(fields[4]),
        Target.parse(fields[5]),
        Boolean.parseBoolean(fields[6]),
        Integer.parseInt(fields[7]),
        Integer.parseInt(fields[8]),
        Integer.parseInt(fields[9]),
        Integer.parseInt(fields[10]),
        Double.parseDouble(fields[11]),
        Double.parseDouble(fields[12]),
        Arrays.stream(fields[13].split(" ", -1)).map(Integer::valueOf).toList(),
        ParameterSet.of(
            catalog.named(fields[2]),
            Arrays.stream(fields, PARAMETERS, fields.length)
                .mapToDouble(Double::parseDouble)
                .toArray()));
  }

  private static String record(Lineage lineage) {
    List<Object> fields =
        new ArrayList<>(
            List.of(
                END,
                lineage.network(),
                lineage.number(),
                lineage.start(),
                lineage.target(),
                lineage.reached(),
                lineage.mutations(),
                lineage.substitutions(),
                lineage.functionChanges(),
                lineage.firstChange(),
                lineage.firstInformation(),
                lineage.lowestInformation(),
                Cells.joined(lineage.lastFunction(), " ")));
    Arrays.stream(lineage.last().toArray()).forEach(fields::add);
    return Cells.joined(fields, "\t");
  }

  private void add(Lineage lineage) {
    finished.putIfAbsent(Map.entry(lineage.network(), lineage.number()), lineage);
  }

  boolean has(Wiring network, int number) {
    return finished.containsKey(Map.entry(network, number));
  }

  void append(RecordWriter writer, Lineage lineage) {
    writer.append(record(lineage));
    add(lineage);
  }

  /** Returns a network's first so many lineages in order. */
  List<Lineage> of(Wiring network, int count) {
    return finished.values().stream()
        .filter(each -> each.network().equals(network) && each.number() <= count)
        .sorted(Comparator.comparingInt(Lineage::number))
        .toList();
  }
}
