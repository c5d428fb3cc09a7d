package org.evolv.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.evolv.cli.input.PointReader;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;

/** The three standard streams: tables go out, and everything else goes to standard error. */
public final class Console {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xc000;

  private final InputStream in;
  private final Writer out;
  private final PrintStream errors;
  private final boolean terminal;
  private @Nullable IOException outputFailure;
  private Console warned = this;

  public Console(InputStream in, OutputStream out, OutputStream errors, boolean terminal) {
    this.in = in;
    this.out = new OutputStreamWriter(new Watched(out), UTF_8);
    this.errors = new PrintStream(errors, true, UTF_8);
    this.terminal = terminal;
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Boolean.getBoolean("evolv.terminal"));
  }

  /** Returns a console for a part of some larger work, of which only the warnings are shown. */
  public Console quiet() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console quiet = new Console(in, nowhere, nowhere, false);
    quiet.warned = this;
    return quiet;
  }

  public Writer out() {
    return out;
  }

  public PrintWriter err() {
    return new PrintWriter(errors, true, UTF_8);
  }

  public Progress progress(String task, String unit, int finished, int total) {
    return Progress.start(errors, terminal, task, unit, finished, total);
  }

  public InputStream in() {
    return in;
  }

  public PointReader points(String file, Settings settings) {
    return PointReader.open(file, in, settings, this::warn);
  }

  /**
   * Prints one line. Control characters from a user's file would break it, or command the terminal.
   */
  public void note(String line) {
    errors.println(line.replaceAll("\\p{Cc}", " "));
  }

  public void warn(String line) {
    warned.note("evolv: warning: " + line);
  }

  public void error(String line) {
    note("evolv: " + line);
  }

  public @Nullable Exception outputFailure() {
    return outputFailure;
  }

  /** Returns whether writing failed because the reader, such as {@code head}, has had enough. */
  public boolean isPipeClosed() {
    if (outputFailure == null) {
      return false;
    }
    try {
      // The system words the failure in the user's language, so the kind of stream is asked too.
      return BadInput.reason(outputFailure).toLowerCase(Locale.ROOT).contains("pipe")
          || (Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
              && Set.of(PIPE, SOCKET).contains(mode & FILE_TYPE));
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  private final class Watched extends FilterOutputStream {
    Watched(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        this.out.write(bytes, offset, length);
      } catch (IOException failure) {
        outputFailure = failure;
        throw failure;
      }
    }
  }
}
