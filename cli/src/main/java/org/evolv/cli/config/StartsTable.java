package org.evolv.cli.config;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evolv.cli.input.PointReader;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.TableWriter;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Wiring;

/** A table whose rows are a search's starts. */
public final class StartsTable {
  /** The key that names it in a settings file, and the name of a run's own copy. */
  static final String KEY = "from";

  public static final String COPY = "from.csv";

  private static final int MAX_ROWS = 1_000_000;

  private StartsTable() {}

  /**
   * Returns the settings with a table's rows as their starts, and with only the networks that have
   * some.
   */
  public static Settings apply(
      Settings settings, String file, InputStream standardInput, Consumer<String> warnings) {
    List<ParameterSet> rows = new ArrayList<>();
    List<Wiring> wanted = settings.networks();
    long others = 0;
    try (PointReader reader = PointReader.open(file, standardInput, settings, warnings)) {
      for (PointRow point = reader.next(); point != null; point = reader.next()) {
        if (rows.size() == MAX_ROWS) {
          throw new BadInput(point.where() + ": this passes the limit of " + MAX_ROWS + " starts");
        } else if (wanted.contains(point.network())) {
          rows.add(point.parameters());
        } else {
          others++;
        }
      }
    } catch (IOException failure) {
      throw BadInput.unreadable(file, failure);
    }
    rows.sort(Comparator.comparingInt(row -> wanted.indexOf(row.network())));
    List<Wiring> present = rows.stream().map(ParameterSet::network).distinct().toList();
    boolean choice = Catalog.of(settings).allowsAChoice();
    String absent =
        wanted.equals(Network.all())
            ? ""
            : Cells.joined(wanted.stream().filter(each -> !present.contains(each)).toList(), ", ");
    if (rows.isEmpty() || (!choice && !absent.isEmpty())) {
      throw new BadInput(
          file + " has no row to start from" + (absent.isEmpty() ? "" : " for " + absent));
    } else if (!absent.isEmpty()) {
      warnings.accept(file + " has no row for " + absent + ", which the search leaves out");
    }
    if (others > 0) {
      warnings.accept(
          file
              + ": the search leaves out "
              + Text.count(others, "row")
              + " of networks that --networks or the settings do not list");
    }
    Steering steering = settings.steering();
    Settings narrowed =
        choice
            ? settings.with(
                Setting.NETWORKS, Network.all().stream().filter(present::contains).toList())
            : settings;
    return narrowed.withSteering(new Steering(steering.bounds(), steering.fixed(), rows));
  }

  /** Returns the settings' starts as a table, or nothing if they are drawn. */
  public static String write(Settings settings) {
    if (settings.steering().from().isEmpty()) {
      return "";
    }
    Columns<ParameterSet> columns =
        new Columns<ParameterSet>()
            .add("network", ParameterSet::network)
            .add(new RunColumns(settings).parameters(), row -> row);
    return TableWriter.text(
        Stream.concat(
                Stream.of(columns.names()), settings.steering().from().stream().map(columns::cells))
            .toList());
  }
}
