package org.evolv.cli.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.evolv.cli.draw.Section;
import org.evolv.cli.run.Search;
import org.evolv.cli.sbml.ModelFile;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;

/** Counts the exported models that have the parameters of one of the run's solutions. */
final class ModelsSection {
  /** The largest circuit's model has under this. */
  private static final int MAX_BYTES = 1 << 23;

  private ModelsSection() {}

  static Optional<Section> of(Path folder, Search search, Consumer<String> why) throws IOException {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    List<Path> models;
    try (Stream<Path> files = Files.list(folder)) {
      models = files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
    }
    double decay = search.settings().get(Setting.REPORTER_DECAY);
    Set<List<Float>> own =
        search.solutions().stream()
            .map(
                found ->
                    key(
                        DoubleStream.concat(
                            Arrays.stream(found.parameters().toArray()), DoubleStream.of(decay))))
            .collect(Collectors.toSet());
    List<Path> others = models.stream().filter(model -> !own.contains(key(model))).toList();
    if (!others.isEmpty()) {
      why.accept(
          others.get(0)
              + (others.size() == 1 ? " has" : " and " + (others.size() - 1) + " more have")
              + " the parameters of no solution of this run");
    }
    int count = models.size() - others.size();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Section("SBML models")
                .text(
                    "The folder models holds "
                        + Text.count(count, "model")
                        + " of this run's solutions, for other simulators."));
  }

  private static List<Float> key(Path model) {
    try (InputStream in = Files.newInputStream(model)) {
      return key(ModelFile.parameters(new String(in.readNBytes(MAX_BYTES), ISO_8859_1)));
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** In single precision, so that the last digits of a table that was saved again do not count. */
  private static List<Float> key(DoubleStream values) {
    return values.sorted().mapToObj(value -> (float) value).toList();
  }
}
