package org.evolv.cli.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The text files packed with the program. */
public final class Resources {
  private Resources() {}

  /** Returns a resource: beside the commands, or from the root if the name begins with a slash. */
  public static String text(String name) {
    try (InputStream in =
        Resources.class.getResourceAsStream(
            name.startsWith("/") ? name : "/org/evolv/cli/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
