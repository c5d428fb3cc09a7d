package org.evolv.bench;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.evolv.bench.suites.Entry;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands of a checkout. The exit status is 0 if done, 1 if failed, 2 for wrong usage. */
@Command(
    name = "evolv",
    subcommands = {BenchCommand.class, ProfileCommand.class},
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n")
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    CommandLine commands = new CommandLine(new Main());
    List<String> words = List.of(arguments);
    int end =
        words.indexOf("bench") == 0 && words.contains("--") ? words.indexOf("--") : words.size();
    commands.getSubcommands().values().stream()
        .map(CommandLine::getCommand)
        .filter(BenchCommand.class::isInstance)
        .forEach(
            bench ->
                ((BenchCommand) bench).forJmh =
                    words.subList(Math.min(end + 1, words.size()), words.size()));
    System.exit(
        commands
            .setParameterExceptionHandler(
                (wrong, given) -> {
                  boolean forJmh =
                      wrong instanceof CommandLine.UnmatchedArgumentException unknown
                          && unknown.isUnknownOption()
                          && words.contains("bench");
                  System.err.println(
                      "evolv: "
                          + wrong.getMessage()
                          + (forJmh
                              ? "; JMH's options go after --, and --help lists those of bench"
                              : ""));
                  return 2;
                })
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  System.err.println("evolv: " + describe(failure));
                  return failure instanceof IllegalArgumentException ? 2 : 1;
                })
            .execute(Arrays.copyOf(arguments, end)));
  }

  /** The commonest faults of a file have only its name as their message. */
  private static String describe(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof FileAlreadyExistsException) {
      return "cannot use " + message + ": it is a file, and a folder is needed";
    } else if (failure instanceof AccessDeniedException) {
      return "cannot use " + message + ": permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "cannot use " + message + ": there is no such file";
    }
    return (failure instanceof FileSystemException ? "cannot use " : "") + message;
  }

  /** Returns the benchmarks whose names contain a text. */
  static List<Entry> matching(String filter) {
    List<Entry> entries =
        Entry.all().stream().filter(entry -> entry.name().contains(filter)).toList();
    if (entries.isEmpty()) {
      throw new IllegalArgumentException(
          "no benchmark's name contains '" + filter + "'; './evolv bench --list' shows them");
    }
    return entries;
  }
}
