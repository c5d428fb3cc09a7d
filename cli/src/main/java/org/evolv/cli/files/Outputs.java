package org.evolv.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Writes final files into a folder. Each appears whole or not at all. A hidden list of checksums
 * says which contents evolv wrote; any other file in the way is renamed, never overwritten.
 */
public final class Outputs {
  /** Writes a file's text. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }

  private static final String LIST = ".evolv-written";
  private static final String DRAFT = ".evolv-draft";

  private final Path folder;
  private final Consumer<String> warnings;

  /** Opens a folder, which is made when the first file is written. */
  public Outputs(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  static UncheckedIOException unwritable(Path file, IOException cause) {
    return new UncheckedIOException(
        "cannot write "
            + file
            + ": "
            + BadInput.reason(cause)
            + "; put that right and repeat the command, which keeps what is finished",
        cause);
  }

  /** Writes text to a draft and forces it to the disk. */
  static void draft(Path draft, Content content) throws IOException {
    try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
      Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
      content.writeTo(out);
      out.flush();
      stream.getFD().sync();
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
  }

  /** Refuses an --out that is a file. */
  public static void checkFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInput("--out " + folder + " is a file; name a folder");
    }
  }

  /** Writes a file that must be new, or already have this text. */
  public static void create(Path file, String text) {
    try {
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        Path draft =
            Files.createDirectories(file.toAbsolutePath().getParent())
                .resolve(DRAFT + "-" + ProcessHandle.current().pid());
        try {
          draft(draft, out -> out.write(text));
          Files.move(draft, file);
        } finally {
          Files.deleteIfExists(draft);
        }
      } else if (!Files.isRegularFile(file)
          || !Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8))) {
        throw new BadInput(
            file
                + " exists with other contents and would be overwritten; move it, or choose another"
                + " --out");
      }
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }

  /** Writes a file of text. */
  public void write(String name, String text) {
    write(name, out -> out.write(text));
  }

  /** Writes a file, whose name may include a subfolder. */
  public void write(String name, Content content) {
    Path target = folder.resolve(name);
    Path draft = folder.resolve(DRAFT);
    try {
      Files.createDirectories(target.toAbsolutePath().getParent());
      try {
        draft(draft, content);
        String digest = digest(draft);
        if (!written().contains(digest)) {
          // The newline comes first, so that a line torn by a crash cannot spoil this one.
          Files.writeString(
              folder.resolve(LIST),
              "\n" + digest,
              StandardOpenOption.CREATE,
              StandardOpenOption.APPEND,
              StandardOpenOption.SYNC);
        }
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isOurs(target)) {
          setAside(target);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw unwritable(target, failure);
    }
  }

  /**
   * Removes a file that no longer describes the run. One that is not as evolv wrote it stays, under
   * another name if its own would pass it off as current.
   */
  void retract(Path file, boolean passesAsCurrent) throws IOException {
    try {
      if (isOurs(file)) {
        Files.delete(file);
      } else if (passesAsCurrent && Files.exists(file)) {
        setAside(file);
      }
    } catch (NoSuchFileException removedByAnotherShard) {
      // Either way it is gone.
    }
  }

  private boolean isOurs(Path file) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && written().contains(digest(file));
  }

  private List<String> written() throws IOException {
    Path list = folder.resolve(LIST);
    return Files.exists(list) ? Files.readAllLines(list, StandardCharsets.ISO_8859_1) : List.of();
  }

  private void setAside(Path file) throws IOException {
    Path kept = file;
    for (int n = 1; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); n++) {
      kept = file.resolveSibling("kept-" + n + "-" + file.getFileName());
    }
    Files.move(file, kept);
    warnings.accept(file + " was not as evolv wrote it, and is kept as " + kept);
  }

  private static String digest(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
