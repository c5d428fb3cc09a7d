package org.evolv.cli.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, in the words of the person who typed it. */
public final class Usage {
  private Usage() {}

  public static void explain(Console console, ParameterException wrong, String[] given) {
    CommandLine command = wrong.getCommandLine();
    if (given.length == 0) {
      console.error("name a command, such as 'evolv reproduce'.");
      console.err().append(command.getHelp().commandList()).flush();
    } else {
      console.error(cause(wrong));
    }
    console.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
  }

  private static String cause(ParameterException wrong) {
    CommandSpec command = wrong.getCommandLine().getCommandSpec();
    // A word that nothing takes is the cause, even where picocli first misses an argument.
    List<String> unmatched =
        wrong instanceof UnmatchedArgumentException extra
            ? extra.getUnmatched()
            : wrong.getCommandLine().getUnmatchedArguments();
    if (!unmatched.isEmpty()) {
      return unknown(command, unmatched.get(0));
    } else if (wrong.getArgSpec() != null && wrong.getValue() != null && wrong.getCause() != null) {
      return name(wrong.getArgSpec())
          + " must be "
          + kind(wrong.getArgSpec(), wrong.getValue())
          + ", but is "
          + BadInput.quote(wrong.getValue());
    } else if (wrong instanceof CommandLine.MissingParameterException missing
        && !missing.getMissing().isEmpty()) {
      ArgSpec first = missing.getMissing().get(0);
      return first.isOption()
          ? name(first) + " needs a value, as in " + name(first) + " " + first.paramLabel()
          : command.name()
              + " needs "
              + (first.arity().min() > 1 ? "more than one " : "")
              + name(first);
    }
    return String.valueOf(wrong.getMessage());
  }

  private static String unknown(CommandSpec command, String word) {
    List<String> known = new ArrayList<>(command.subcommands().keySet());
    command.options().stream()
        .filter(option -> !option.hidden())
        .forEach(option -> known.add(option.longestName()));
    boolean flag = word.matches("(?s)\\p{Pd}+[^\\d.].*");
    String typed = flag ? word.split("=", 2)[0] : word;
    String meant =
        Spelling.nearest(typed, known)
            .filter(name -> !name.equals(typed))
            .map(name -> "; did you mean " + name + "?")
            .orElse("");
    if (flag) {
      return command.name()
          + " has no flag "
          + BadInput.quote(typed)
          + (meant.isEmpty() && command.parent() == null ? "; flags follow the command" : meant);
    }
    return command.parent() == null
        ? BadInput.quote(typed) + " is not a command" + meant
        : BadInput.quote(typed)
            + " is one argument too many for "
            + command.name()
            + (meant.isEmpty() ? "; put quotes around a name that holds a space" : meant);
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static String kind(ArgSpec argument, String value) {
    Class<?> type = argument.auxiliaryTypes()[0];
    if (Set.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
      return value.matches("[+-]?\\d+") ? "a number with fewer digits" : "a whole number in digits";
    } else if (type == double.class || type == Double.class) {
      return "a number such as 0.01 or 2e-4";
    } else if (type == boolean.class || type == Boolean.class) {
      return "given without a value";
    }
    return type == Path.class
        ? "a name that this system allows for a file"
        : "a " + argument.paramLabel().toLowerCase(Locale.ROOT) + " that --help describes";
  }
}
