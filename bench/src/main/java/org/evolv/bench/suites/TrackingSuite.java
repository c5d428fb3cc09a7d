package org.evolv.bench.suites;

import static org.evolv.internal.lyapunov.Cascade.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
import org.evolv.bench.replay.ReplayCheck;
import org.evolv.bench.replay.Step;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * A point's states and their noise from the trial before, as in the search, against eight companion
 * matrices in EJML.
 */
public class TrackingSuite extends HotPath {
  private static final int LOOP_LENGTHS = 3;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<List<Trial>> steps = steps();
    Assembly assembly = Defaults.on(kernel);
    Model[] models = new Model[LOOP_LENGTHS];
    Arrays.setAll(models, k -> assembly.problem(steps.get(k).get(0).network()).model(Needs.BASIC));
    for (int k = 0; k < LOOP_LENGTHS; k++) {
      for (int lane = 0; lane < LANES; lane++) {
        models[k].begin(lane, assembly.problem(steps.get(k).get(lane).network()));
      }
    }
    Baseline dense = baseline(operations);
    checkAll(
        steps.size(),
        i -> reporterLevels(models[i % LOOP_LENGTHS], steps.get(i)),
        i -> IntStream.range(i * LANES, (i + 1) * LANES).mapToDouble(dense::answer).sum(),
        SIX_DIGITS);
    Step[] replay = Replay.steps(kernel, 1, 2, 3);
    IntToDoubleFunction own = Replay.through(models[0], replay);
    ReplayCheck.levels(assembly, replay, own);
    return cycle(replay.length, operations / Replay.LANES, own);
  }

  private static double reporterLevels(Model model, List<Trial> trials) {
    model.solve(Trial.thetas(trials), -1);
    return Arrays.stream(model.states().mean.values[0]).sum();
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.reporterLevels(steps().stream().flatMap(List::stream).toList());
  }

  /** Returns a trial for each lane, step by step, with the lengths of loop taking turns. */
  private static List<List<Trial>> steps() {
    List<List<Trial>> all = walks();
    List<List<Trial>> steps = new ArrayList<>();
    for (int i = 0; i < LOOP_LENGTHS * Trial.STEPS; i++) {
      int length = i % LOOP_LENGTHS + 1;
      int step = i / LOOP_LENGTHS;
      List<List<Trial>> walks =
          all.stream().filter(walk -> walk.get(0).network().loopLength() == length).toList();
      steps.add(
          IntStream.range(0, LANES)
              .mapToObj(lane -> walks.get(lane % walks.size()).get(step))
              .toList());
    }
    return steps;
  }

  /** A bistable input may be followed on either branch, so only the other walks have one answer. */
  @SuppressWarnings("deprecation")
  private static List<List<Trial>> walks() {
    List<Trial> all = Trial.read("walk");
    return IntStream.range(0, all.size() / Trial.STEPS)
        .filter(walk -> walk % 3 == 0)
        .mapToObj(walk -> all.subList(walk * Trial.STEPS, (walk + 1) * Trial.STEPS))
        .filter(
            walk ->
                walk.stream()
                    .allMatch(
                        trial ->
                            Input.all().stream()
                                .allMatch(input -> trial.literal().states(input).size() == 1)))
        .toList();
  }
}
