package org.evolv.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.evolv.cli.files.RecordWriter;
import org.evolv.cli.files.Records;
import org.evolv.cli.text.BadInput;

/**
 * The journals of an experiment or a screen, one for each shard. Each holds {@link Records}: one
 * that says what ran, and then those of the work.
 */
public final class ShardJournals {
  private final Path folder;
  private final String protocol;
  private final Map<Shard, Long> wholeBytes = new HashMap<>();
  private final Set<Provenance> provenance = new LinkedHashSet<>();

  /**
   * Reads the journals that can hold a shard's work.
   *
   * @param protocol what names the work
   * @param foreign says what a journal of other work belongs to
   * @param reader takes a record's fields, the checksum first, and returns whether it knew them
   */
  public ShardJournals(
      Path folder, String protocol, Shard wanted, String foreign, Predicate<String[]> reader)
      throws IOException {
    this.folder = folder;
    this.protocol = protocol;
    for (Shard shard : Shard.withJournals(folder)) {
      if (shard.overlaps(wanted)) {
        Path file = shard.journal(folder);
        wholeBytes.put(
            shard,
            Records.read(
                file,
                (fields, line) -> {
                  if (Provenance.isRecord(fields)) {
                    accept(fields, file + " belongs to " + foreign);
                  } else if (line == 1 || !reader.test(fields)) {
                    throw damaged(file, line);
                  }
                }));
      }
    }
  }

  private void accept(String[] ran, String ifForeign) {
    if (!Provenance.protocol(ran).equals(protocol)) {
      throw new BadInput(ifForeign + "; restore that, or choose another --out");
    }
    provenance.add(Provenance.read(ran));
  }

  private static BadInput damaged(Path file, long line) {
    return new BadInput(
        file
            + ", line "
            + line
            + " is damaged; delete "
            + (line > 1 ? "that line" : "that file")
            + " and repeat the command, which redoes what is missing");
  }

  /**
   * Opens a shard's journal for this process, and warns if earlier work would not repeat here.
   *
   * @param units what the work is counted in, such as "lineages"
   */
  public RecordWriter open(Shard shard, Provenance ran, String units, Consumer<String> warnings)
      throws IOException {
    if (provenance.stream()
        .anyMatch(
            earlier ->
                !earlier.version().equals(ran.version()) || earlier.fused() != ran.fused())) {
      warnings.accept(
          "the finished "
              + units
              + " are from another version of evolv, or from a processor that rounds otherwise."
              + " They stay as they are, and all are valid, but no one machine would repeat them"
              + " bit for bit");
    }
    RecordWriter writer =
        new RecordWriter(shard.journal(folder), wholeBytes.getOrDefault(shard, 0L));
    writer.append(ran.record(protocol));
    provenance.add(ran);
    return writer;
  }

  /** Returns in words each kind of process that has worked here. */
  public List<String> ran() {
    return provenance.stream().map(Provenance::describe).distinct().sorted().toList();
  }
}
