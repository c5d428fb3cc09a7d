package org.evolv.cli.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.cli.run.Search;
import org.evolv.cli.text.Text;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;

/** Counts the exported models that have the parameters of one of the run's solutions. */
final class ModelsSection {
  private static final Pattern PARAMETER =
      Pattern.compile("<parameter id=\"(\\w+)\"[^>]* value=\"(\\d+(?:\\.\\d+)?(?:[eE]-?\\d+)?)\"");

  private static final String REPORTER_DECAY = "RG";

  /** An exported model has under a tenth of this. */
  private static final int MAX_BYTES = 1 << 18;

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
                    key(name -> name.equals(REPORTER_DECAY) ? decay : found.parameters().get(name)))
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
            new Section(
                "SBML models",
                "The folder models holds "
                    + Text.count(count, "model")
                    + " of this run's solutions, for other simulators.",
                List.of()));
  }

  private static List<Float> key(Path model) {
    Map<String, Double> values = new HashMap<>();
    try (InputStream in = Files.newInputStream(model)) {
      PARAMETER
          .matcher(new String(in.readNBytes(MAX_BYTES), ISO_8859_1))
          .results()
          .forEach(found -> values.put(found.group(1), Double.valueOf(found.group(2))));
    } catch (IOException unreadable) {
      return List.of();
    }
    return key(name -> values.getOrDefault(name, Double.NaN));
  }

  /** In single precision, so that the last digits of a table that was saved again do not count. */
  private static List<Float> key(ToDoubleFunction<String> value) {
    return Stream.concat(Parameters.NAMES.stream(), Stream.of(REPORTER_DECAY))
        .map(name -> (float) value.applyAsDouble(name))
        .toList();
  }
}
