package org.evolv.cli.table;

import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evolv.cli.text.Cells;

/** The columns of a table: a name and how to get its value, stated once for header and rows. */
public final class Columns<T> {
  private final Map<String, Function<T, Object>> columns = new LinkedHashMap<>();

  /** Adds a column. */
  public Columns<T> add(String name, Function<T, Object> value) {
    columns.put(name, value);
    return this;
  }

  /** Adds the columns of a part of the value. */
  public <U> Columns<T> add(Columns<U> other, Function<T, U> part) {
    other.columns.forEach(
        (name, value) -> columns.put(name, whole -> value.apply(part.apply(whole))));
    return this;
  }

  /** Adds a column for each of so many inputs, named by the prefix and its number from 1. */
  public Columns<T> addEachInput(String prefix, int inputs, BiFunction<T, Integer, Object> value) {
    IntStream.rangeClosed(1, inputs)
        .forEach(input -> add(prefix + input, whole -> value.apply(whole, input)));
    return this;
  }

  /** Drops the columns whose names are not wanted. */
  public Columns<T> only(Predicate<String> wanted) {
    columns.keySet().removeIf(wanted.negate());
    return this;
  }

  /** Returns the names in order. */
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** Returns a value's row. */
  public Map<String, String> row(T whole) {
    Map<String, String> row = new LinkedHashMap<>();
    columns.forEach((name, value) -> row.put(name, Cells.of(value.apply(whole))));
    return row;
  }

  /** Returns a value's cells, in the order of the names. */
  public List<String> cells(T whole) {
    List<String> cells = new ArrayList<>(columns.size());
    for (Function<T, Object> value : columns.values()) {
      cells.add(Cells.of(value.apply(whole)));
    }
    return cells;
  }

  /** Writes the table of some values. */
  public void write(List<T> values, Writer out) throws IOException {
    TableWriter writer = new TableWriter(out);
    writer.write(names());
    values.forEach(value -> writer.write(cells(value)));
    writer.flush();
  }

  /** Returns the table of some values, which makes each row as it is read. */
  public Table table(List<T> values) {
    return new Table(
        names(),
        new AbstractList<>() {
          @Override
          public Map<String, String> get(int index) {
            return row(values.get(index));
          }

          @Override
          public int size() {
            return values.size();
          }
        });
  }
}
