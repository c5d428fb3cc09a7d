package org.evolv.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.cli.derived.AuditRow;
import org.evolv.cli.run.Advice;
import org.evolv.cli.run.Standing;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Behaviour;
import org.evolv.model.ParameterKind;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Steering;
import org.evolv.results.Analysis;
import org.evolv.results.Confirmation;
import org.evolv.results.Confirmation.Verdict;
import org.evolv.results.Outcome;

/** Whether a run's result can be trusted, in the lines that open its report and its summary. */
record Trust(Standing run, Analysis analysis, List<AuditRow> audit) {
  /**
   * Beyond this doubt, the paper's solutions lose over 0.1 bits on average when simulated. Under 1%
   * of guarded ones reach it.
   */
  private static final int HIGH_DOUBT = 3;

  /** A parameter strays if it lies this many times beyond a bacterium's range. */
  private static final int FAR = 1000;

  /**
   * Two inputs cannot be told apart if their means differ by less than this many deviations of a
   * difference of two cells. The cells are then in the wrong order over 45% of the time.
   */
  private static final double INDISTINCT = 0.125;

  /** A fault is named if this share of the solutions has it. */
  private static final double NOTABLE = 0.1;

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (run.whole().solutions().isEmpty()) {
      return lines;
    } else if (run.wasConfirmed()) {
      lines.add(verdicts());
      analysis
          .networks()
          .forEach(found -> Advice.onRefuted(found.network(), run).ifPresent(lines::add));
    } else if (audit.isEmpty()) {
      lines.add(
          "This analysis does not check the solutions by exact simulation"
              + (run.whole().settings().get(Setting.TARGET).isNone()
                  ? ""
                  : ", except for the best design")
              + "; --confirm does.");
    }
    if (!audit.isEmpty()) {
      lines.add(audited());
    }
    if (!run.whole().settings().get(Setting.GUARD) && !analysis.solutions().isEmpty()) {
      lines.add(doubts());
    }
    notable(
            this::strays,
            "a parameter lies over "
                + Text.whole(FAR)
                + " times beyond a bacterium's range, and E depends on such values; a new search"
                + " with --bounds bacterium stays within it.")
        .ifPresent(lines::add);
    notable(
            solution -> solution.fit().isEmpty() && hasIndistinctInputs(solution.response()),
            "the function rests on the order of two inputs that cells cannot tell apart; a new"
                + " search with a higher --threshold has fewer of those.")
        .ifPresent(lines::add);
    return lines;
  }

  private Optional<String> notable(Predicate<Outcome> fault, String what) {
    return Optional.of(Statistics.share(analysis.solutions(), fault))
        .filter(share -> share >= NOTABLE)
        .map(share -> "In " + ofSolutions(share) + " " + what);
  }

  private String ofSolutions(double share) {
    return Text.percent(share)
        + (run.with(Verdict.REFUTED).isEmpty()
            ? " of the solutions"
            : " of the solutions not refuted");
  }

  private String verdicts() {
    List<Confirmation> confirmed = run.with(Verdict.CONFIRMED);
    List<Confirmation> refuted = run.with(Verdict.REFUTED);
    int undecided = run.with(Verdict.UNDECIDED).size();
    return "Exact simulation confirms "
        + Text.whole(confirmed.size())
        + " of "
        + Text.count(run.whole().solutions().size(), "solution")
        + "."
        + (confirmed.isEmpty() ? "" : " Their cells " + achieved(confirmed) + ".")
        + (refuted.isEmpty()
            ? ""
            : " It refutes "
                + Text.whole(refuted.size())
                + ", whose cells "
                + achieved(refuted)
                + "; the statistics and figures leave those out.")
        + (undecided == 0
            ? ""
            : " It cannot decide "
                + Text.whole(undecided)
                + ", with too many reactions or copies to simulate; the statistics include those.");
  }

  private static String achieved(List<Confirmation> some) {
    if (some.get(0).fidelity().isPresent()) {
      return "have a fidelity of "
          + Text.fixed(
              Statistics.mean(Statistics.of(some, each -> each.fidelity().orElseThrow().value())),
              3)
          + " on average, against a prediction of "
          + Text.fixed(
              Statistics.mean(
                  Statistics.of(some, each -> each.solution().fit().orElseThrow().fidelity())),
              3);
    }
    return "carry " + carried(some, Confirmation::information, each -> each.solution().claim());
  }

  private static <T> String carried(
      List<T> some, ToDoubleFunction<T> simulated, ToDoubleFunction<T> claimed) {
    return Text.fixed(Statistics.mean(Statistics.of(some, simulated)), 2)
        + " bits on average, against a claim of "
        + Text.fixed(Statistics.mean(Statistics.of(some, claimed)), 2);
  }

  private String audited() {
    List<AuditRow> mixed = audit.stream().filter(AuditRow::isMixed).toList();
    String begun =
        "An audit simulated "
            + Text.count(audit.size(), "solution")
            + " for as long as the cells took to mix";
    if (mixed.isEmpty()) {
      return begun + ", and none mixed within its events; --confirm always gives an answer.";
    }
    return begun
        + ". "
        + (mixed.size() == audit.size()
            ? "The cells"
            : "The cells of the " + Text.whole(mixed.size()) + " that mixed")
        + " carry "
        + carried(
            mixed,
            AuditRow::exactInformation,
            row -> run.whole().find(row.network(), row.start()).orElseThrow().claim())
        + ".";
  }

  private String doubts() {
    List<Double> doubts =
        analysis.networks().stream().flatMap(found -> found.doubts().stream()).toList();
    return "The search had no guard, and "
        + ofSolutions(Statistics.share(doubts, doubt -> !(doubt <= HIGH_DOUBT)))
        + " have a high doubt (over "
        + HIGH_DOUBT
        + (run.wasConfirmed()
            ? ")"
            : "), so some of their information may exist only in the noise approximation")
        + "; a new search with --guard steers away from those.";
  }

  private boolean strays(Outcome solution) {
    Steering own = run.whole().settings().steering();
    for (String name : solution.network().parameterNames()) {
      Range usual = Objects.requireNonNull(Steering.BACTERIUM.get(ParameterKind.of(name).symbol()));
      double value = solution.parameters().get(name);
      // The user answers for a range or a value of their own.
      if ((value * FAR < usual.low() || value > usual.high() * FAR) && own.of(name).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Copies are whole, which adds 1/12 to each of the two variances. */
  private static boolean hasIndistinctInputs(Behaviour response) {
    List<Double> means = List.copyOf(response.means());
    List<Double> variances = List.copyOf(response.variances());
    List<Integer> order =
        IntStream.range(0, means.size())
            .boxed()
            .sorted(Comparator.comparingDouble(means::get))
            .toList();
    for (int k = 1; k < order.size(); k++) {
      int lower = order.get(k - 1);
      int higher = order.get(k);
      double deviation = Math.sqrt(variances.get(lower) + variances.get(higher) + 1.0 / 6);
      if (means.get(higher) - means.get(lower) < INDISTINCT * deviation) {
        return true;
      }
    }
    return false;
  }
}
