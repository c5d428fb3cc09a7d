package org.evolv.cli.evolution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evolv.cli.files.RecordWriter;
import org.evolv.cli.files.Records;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.run.Shard;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.ParameterSet;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.evolv.results.Lineage;

/**
 * The finished lineages in an experiment's journals. These are {@link Records}: one that says what
 * ran, and then
 *
 * <pre>
 * end  network  lineage  start  target  reached  mutations  substitutions  function changes
 *      first change  first information  lowest information  last function  parameters…
 * </pre>
 */
final class LineageJournal {
  private static final String END = "end";
  private static final int PARAMETERS = 14;

  private final Path folder;
  private final String protocol;
  private final Catalog catalog;
  private final Map<Map.Entry<Wiring, Integer>, Lineage> finished = new HashMap<>();
  private final Map<Shard, Long> wholeBytes = new HashMap<>();
  private final Set<Provenance> provenance = new LinkedHashSet<>();

  /** Reads the journals that can hold a shard's lineages. */
  LineageJournal(Path folder, String protocol, Catalog catalog, Shard wanted) throws IOException {
    this.folder = folder;
    this.protocol = protocol;
    this.catalog = catalog;
    for (Shard shard : Shard.withJournals(folder)) {
      if (shard.overlaps(wanted)) {
        Path file = shard.journal(folder);
        wholeBytes.put(shard, Records.read(file, (fields, line) -> accept(fields, file, line)));
      }
    }
  }

  private void accept(String[] fields, Path file, long line) {
    if (Provenance.isRecord(fields)) {
      if (!Provenance.protocol(fields).equals(protocol)) {
        throw new BadInput(
            file
                + " belongs to another experiment than "
                + ExperimentFile.NAME
                + " gives; restore that, or choose another --out");
      }
      provenance.add(Provenance.read(fields));
    } else if (line > 1 && fields.length > PARAMETERS && fields[1].equals(END)) {
      add(lineage(fields));
    } else {
      throw new BadInput(
          file
              + ", line "
              + line
              + " is damaged; delete "
              + (line > 1 ? "that line" : "that file")
              + " and repeat the command, which redoes what is missing");
    }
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

  /** Opens a shard's journal, in which this process is about to record lineages. */
  RecordWriter open(Shard shard, Provenance ran) throws IOException {
    RecordWriter writer =
        new RecordWriter(shard.journal(folder), wholeBytes.getOrDefault(shard, 0L));
    writer.append(ran.record(protocol));
    provenance.add(ran);
    return writer;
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

  Set<Provenance> provenance() {
    return provenance;
  }
}
