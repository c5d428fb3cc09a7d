package org.evolv.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import org.evolv.cli.files.Outputs;

/**
 * Writes a folder's file of settings, which several shards may do at once, each from its own draft.
 */
public record RunFileWriter(Outputs outputs, String name, Path draft) {
  /** A # within a gene's name begins no comment. */
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"");

  /**
   * Of several shards that start at once, the first to link its file decides the settings. Returns
   * whether that was this one.
   */
  public boolean createIfAbsent(String text) throws IOException {
    Path file = outputs.path(name);
    if (Files.exists(file)) {
      return false;
    }
    writeDraft(text);
    try {
      try {
        Files.createLink(file, draft);
      } catch (UnsupportedOperationException | FileSystemException noLinks) {
        Files.move(draft, file);
      }
      return true;
    } catch (FileAlreadyExistsException another) {
      // The caller compares its settings.
      return false;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Replaces the file. A copy of one with a user's comments is kept. */
  public void replace(String text) throws IOException {
    Path file = outputs.path(name);
    writeDraft(text);
    if (QUOTED
        .matcher(Files.readString(file, ISO_8859_1).replace(RunFile.HEADING.strip(), ""))
        .replaceAll("")
        .contains("#")) {
      outputs.keepCopy(name, file + " has comments");
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private void writeDraft(String text) {
    try {
      // A draft left by a crash may still be a link to run.toml itself.
      Files.deleteIfExists(draft);
      Outputs.draft(draft, out -> out.write(text));
    } catch (IOException failure) {
      throw Outputs.unwritable(outputs.path(name), failure);
    }
  }
}
