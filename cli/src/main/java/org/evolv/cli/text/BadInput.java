package org.evolv.cli.text;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Wrong usage or input. The message names the cause and the remedy, and the exit status is 2. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 60;

  /** Takes the message for the user. */
  public BadInput(String message) {
    super(message);
  }

  /** Explains a file that could not be opened or read. */
  public static BadInput unreadable(Object file, IOException cause) {
    return new BadInput("cannot read " + file + ": " + reason(cause));
  }

  /** Says in words why a file operation failed. */
  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    } else if (cause instanceof NotDirectoryException) {
      return "it is not a folder";
    } else if (cause instanceof DirectoryNotEmptyException) {
      return "a folder of that name is in the way";
    } else if (cause instanceof CharacterCodingException) {
      return "it is not UTF-8 text";
    }
    String reason =
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }

  /** Quotes a user's text for a message, shortened to fit. */
  public static String quote(String text) {
    return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text) + "'";
  }
}
