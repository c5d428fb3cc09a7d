package org.evolv.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A folder's hidden list of what evolv wrote: a line has a file's SHA-256, two spaces and its name.
 * A line of format 1 has no name, and holds for any name under which that format has a file.
 */
final class WrittenList {
  private static final Pattern FORMAT_1_NAME =
      Pattern.compile(
          "(solutions|networks|topology|claims|differences|exact|best_paths|best_path_corners"
              + "|runs|scores|agreement|verdicts)\\.csv|(report|comparison)\\.html"
              + "|figures/(solutions|ranking|paths|exact|best-paths|comparison)\\.svg");

  private final Path list;

  WrittenList(Path folder) {
    list = folder.resolve(".evolv-written");
  }

  void add(String name, String digest) throws IOException {
    if (!has(name, digest)) {
      // The newline comes first, so that a line torn by a crash cannot spoil this one.
      Files.writeString(
          list,
          "\n" + digest + "  " + name,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND,
          StandardOpenOption.SYNC);
    }
  }

  boolean has(String name, String digest) throws IOException {
    List<String> lines = lines();
    return lines.contains(digest + "  " + name)
        || (lines.contains(digest) && FORMAT_1_NAME.matcher(name).matches());
  }

  /** Returns whether a reader would take a file of this name for one of evolv's. */
  boolean isResultName(String name) throws IOException {
    return FORMAT_1_NAME.matcher(name).matches()
        || lines().stream().anyMatch(line -> line.endsWith("  " + name));
  }

  /** Returns whether a line has this name, or is of format 1 and so may stand for it. */
  boolean mayList(String name) throws IOException {
    return lines().stream()
        .anyMatch(line -> line.endsWith("  " + name) || line.matches("\\p{XDigit}{64}"));
  }

  private List<String> lines() throws IOException {
    return Files.exists(list) ? Files.readAllLines(list, ISO_8859_1) : List.of();
  }

  static String digest(Path file) throws IOException {
    return digest(Files.newInputStream(file));
  }

  static String digest(String text) throws IOException {
    return digest(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static String digest(InputStream bytes) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
