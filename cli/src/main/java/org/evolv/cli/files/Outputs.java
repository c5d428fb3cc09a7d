package org.evolv.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.evolv.cli.text.BadInput;

/**
 * Writes final files into a folder. Each appears whole or not at all. A {@link WrittenList} says
 * what evolv wrote under which name; any other file in the way is renamed, never overwritten.
 */
public final class Outputs {
  /** Writes a file's text. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }

  /** Judges a file that is about to be replaced by other contents. */
  @FunctionalInterface
  public interface Keeping {
    /** Returns why it must be kept even if evolv wrote it. */
    Optional<String> why(Path old) throws IOException;
  }

  private static final String DRAFT = ".evolv-draft";
  private static final String NOT_OURS = " is not as evolv wrote it";

  private final Path folder;
  private final Consumer<String> warnings;
  private final WrittenList written;

  /** Opens a folder, which is made when the first file is written. */
  public Outputs(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
    written = new WrittenList(folder);
  }

  /** Returns where a file of this name lies. */
  public Path path(String name) {
    return folder.resolve(name);
  }

  public static UncheckedIOException unwritable(Path file, IOException cause) {
    return new UncheckedIOException(
        "cannot write "
            + file
            + ": "
            + BadInput.reason(cause)
            + "; put that right and repeat the command, which keeps what is finished",
        cause);
  }

  /** Writes text to a draft and forces it to the disk. */
  public static void draft(Path draft, Content content) throws IOException {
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
        } catch (FileAlreadyExistsException byAnotherShard) {
          create(file, text);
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

  /** As {@link #create}, and lists the file, so that a later edit can be told. */
  public void createListed(String name, String text) {
    create(path(name), text);
    try {
      written.add(name, WrittenList.digest(text));
    } catch (IOException failure) {
      throw unwritable(path(name), failure);
    }
  }

  /** Returns whether evolv wrote this text under this name. */
  public boolean hasListed(String name, String text) throws IOException {
    return written.has(name, WrittenList.digest(text));
  }

  /** Writes a file of text. */
  public void write(String name, String text) {
    write(name, out -> out.write(text));
  }

  /** Writes a file, whose name may include a subfolder. */
  public void write(String name, Content content) {
    write(name, content, old -> Optional.empty());
  }

  public void write(String name, Content content, Keeping keeping) {
    Path target = path(name);
    // Judging the old file may write another, so each name has its own draft.
    Path draft = path(DRAFT + "-" + name.replace('/', '-'));
    try {
      Files.createDirectories(target.toAbsolutePath().getParent());
      try {
        draft(draft, content);
        written.add(name, WrittenList.digest(draft));
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          Optional<String> why =
              Files.isRegularFile(target) && Files.mismatch(target, draft) >= 0
                  ? keeping.why(target)
                  : Optional.empty();
          if (why.isPresent() || !isOurs(name)) {
            setAside(name, why.orElse(target + NOT_OURS));
          }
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
   * Removes a file that does not describe the run. One that evolv did not write under this name
   * stays, under another name if its own would pass it off as current.
   */
  public void retract(String name) throws IOException {
    try {
      if (isOurs(name)) {
        Files.delete(path(name));
      } else if (Files.exists(path(name)) && written.isResultName(name)) {
        setAside(name, path(name) + NOT_OURS);
      }
    } catch (NoSuchFileException removedByAnotherShard) {
      // Either way it is gone.
    }
  }

  /** Returns whether the file has contents that evolv wrote under this name. */
  public boolean isOurs(String name) throws IOException {
    return Files.isRegularFile(path(name), LinkOption.NOFOLLOW_LINKS)
        && written.has(name, WrittenList.digest(path(name)));
  }

  /** Returns whether the file is known not to be; a folder copied without its list cannot tell. */
  public boolean isEdited(String name) throws IOException {
    return written.mayList(name) && !isOurs(name);
  }

  public void setAside(String name, String why) throws IOException {
    setAside(name, name, why);
  }

  /** Moves a file to a free name that is made from {@code after}. */
  public void setAside(String name, String after, String why) throws IOException {
    warnings.accept(why + "; it is kept as " + Files.move(path(name), freeName(after)));
  }

  public void keepCopy(String name, String why) throws IOException {
    try {
      warnings.accept(why + "; it is kept as " + Files.copy(path(name), freeName(name)));
    } catch (FileAlreadyExistsException copiedByAnotherShard) {
      // One copy is enough.
    }
  }

  private Path freeName(String name) {
    Path file = path(name);
    for (int n = 1; ; n++) {
      Path kept = file.resolveSibling("kept-" + n + "-" + file.getFileName());
      if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
        return kept;
      }
    }
  }
}
