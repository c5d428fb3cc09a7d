package org.evolv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.multistart.SearchPlan;
import org.evolv.internal.multistart.Starts;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.objective.Term;
import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.Feature;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Tape;
import org.evolv.model.Behaviour;
import org.evolv.model.Mode;
import org.evolv.model.Network;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * A problem with a closed form, which shares no code with the paper's networks.
 *
 * <p>One gene is silent under one input, and under the other it is Poisson with the mean m = u² a /
 * R, where u = ln(K / 10). The sign of u says whether the inducer turns it on or off. That is a Z
 * channel: with p = e^−m, I = H((1 − p) / 2) − H(p) / 2, and dI/dm = (p / 2) log2((1 + p) / p). The
 * objective is
 *
 * <pre>I − m / 3 − (|u| − 1)² − ln²(1000 R)</pre>
 *
 * so its two optima have p = 1/3, u = ±1 and R = 0.001.
 *
 * @param watcher is told how many lanes each batch has loaded
 */
public record OneGene(int key, int lanes, IntConsumer watcher) implements Problem {
  public static final double BEST_MEAN = Math.log(3);
  public static final double BEST_INFORMATION = entropy(1.0 / 3) / 2;

  public static final Objective INFORMATION = new Objective(List.of(new ClosedForm(false)), 0);
  public static final Objective OBJECTIVE = Objective.of(new ClosedForm(true));

  /** The silent gene's mean. Without any, its mode would have no width. */
  private static final double LEAK = 1e-12;

  private static double entropy(double p) {
    return p <= 0 || p >= 1 ? 0 : -(p * Math.log(p) + (1 - p) * Math.log(1 - p)) / Math.log(2);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record At(double[] theta) implements Behaviour {
    double u() {
      return Math.log(theta[1] / 10);
    }

    double m() {
      return u() * u() * theta[0] / theta[2];
    }

    @Override
    public double information() {
      return entropy((1 - Math.exp(-m())) / 2) - entropy(Math.exp(-m())) / 2;
    }

    @Override
    public double objective() {
      return information()
          - m() / 3
          - Math.pow(Math.abs(u()) - 1, 2)
          - Math.pow(Math.log(1000 * theta[2]), 2);
    }

    /** Returns the objective's derivatives by the logarithms. */
    double[] gradient() {
      double p = Math.exp(-m());
      double byMean = m() * (p / 2 * (Math.log1p(p) + m()) / Math.log(2) - 1.0 / 3);
      return new double[] {
        byMean,
        2 * byMean / u() - 2 * (u() - Math.signum(u())),
        -byMean - 2 * Math.log(1000 * theta[2])
      };
    }

    @Override
    public double minCount() {
      return LEAK;
    }

    @Override
    public double meanCount() {
      return m() / 2;
    }

    @Override
    public boolean onFold() {
      return false;
    }

    @Override
    public List<Integer> ranks() {
      return u() > 0 ? List.of(1, 2) : List.of(2, 1);
    }

    @Override
    public List<Double> means() {
      return ranks().stream().map(rank -> rank == 2 ? m() : LEAK).toList();
    }

    @Override
    public List<Double> variances() {
      return means();
    }

    @Override
    public List<List<Mode>> modes() {
      return means().stream().map(mean -> List.of(new Mode(List.of(mean), mean, mean))).toList();
    }
  }

  @Override
  public String name() {
    return "one gene";
  }

  @Override
  public List<Parameter> parameters() {
    Range rates = new Range(5e-4, 2e-3);
    return Parameter.of(
        List.of("a", "K", "R"),
        Settings.defaults().with(Setting.START_A, rates).with(Setting.START_R, rates));
  }

  @Override
  public int inputs() {
    return 2;
  }

  @Override
  public List<int[]> directFunctions() {
    return List.of();
  }

  @Override
  public List<Feature> features() {
    return List.of();
  }

  @Override
  public boolean sharesModelWith(Problem other) {
    return other instanceof OneGene gene && gene.lanes == lanes;
  }

  public Behaviour evaluate(double[] theta) {
    return new At(theta.clone());
  }

  /** Returns its part in a search under some settings. */
  public SearchPlan search(Settings settings) {
    return new SearchPlan(
        this,
        OBJECTIVE,
        new Assembly(Kernel.scalar(), settings).search(new Network(0)).protocol(),
        Starts.drawn(this, settings.get(Setting.SEED), settings.get(Setting.STARTS)));
  }

  /** Its states hold the three parameters as the levels of the first input. */
  private record ClosedForm(boolean priced) implements Term {
    @Override
    public boolean needsLevels() {
      return true;
    }

    @Override
    public Adder on(States states, Kernel kernel, boolean careful) {
      return (loaded, values) -> {
        for (int rest = loaded; rest != 0; rest &= rest - 1) {
          int lane = Integer.numberOfTrailingZeros(rest);
          At point =
              new At(
                  Arrays.stream(states.levels)
                      .mapToDouble(level -> level.values[0][lane])
                      .toArray());
          values[lane] += priced ? point.objective() : point.information();
          for (int k = 0; k < 3 && states.needs.gradient(); k++) {
            states.levels[k].derivatives[0][lane] += point.gradient()[k];
          }
        }
      };
    }
  }

  private record Copier(States states, IntConsumer watcher) implements CarefulModel {
    @Override
    public int solve(double[][] points, int loaded) {
      watcher.accept(Integer.bitCount(loaded));
      for (int at = 0; at < 3 * points.length; at++) {
        states.levels[at % 3].values[0][at / 3] = points[at / 3][at % 3];
      }
      states.solved = loaded;
      return loaded;
    }

    @Override
    public void pullBack(double[][] points, int loaded, double[][] gradients) {
      for (int at = 0; at < 3 * points.length; at++) {
        gradients[at / 3][at % 3] = states.levels[at % 3].derivatives[0][at / 3];
      }
    }

    @Override
    public Description describe() {
      throw new AssertionError("no study describes a point");
    }

    @Override
    public List<Optional<double[]>> covariances(double[] theta, int input) {
      throw new AssertionError("no study asks for a covariance");
    }

    @Override
    public double[] nudged(double[] theta, double factor) {
      throw new AssertionError("no study looks for a fold");
    }

    @Override
    public boolean hasFolds() {
      return false;
    }
  }

  @Override
  public Model model(Needs needs) {
    return new Copier(new States(lanes, 2, 3, 1, 1, needs), watcher);
  }

  @Override
  public CarefulModel carefulModel(Needs needs) {
    return new Copier(new States(1, 2, 3, 1, 1, needs), loaded -> {});
  }

  @Override
  public Reactions reactions() {
    return new Reactions() {
      @Override
      public int genes() {
        return 1;
      }

      @Override
      public int reporter() {
        return 0;
      }

      @Override
      public boolean reporterRegulates() {
        return false;
      }

      @Override
      public Rates record(Tape tape, int[] copies) {
        int[] constants = tape.inputs(2);
        return new Rates(constants, new int[] {constants[0]}, new int[] {constants[1]});
      }

      @Override
      public double[] constants(double[] theta, int input) {
        return new double[] {theta[2], new At(theta).means().get(input)};
      }

      @Override
      public double[] decay(double[] theta) {
        return new double[] {theta[2]};
      }

      @Override
      public double[] start(double[] theta, int input, List<Mode> modes, int cell) {
        return new double[] {cell % 2 == 1 ? 2 * modes.get(0).mean() : 0};
      }
    };
  }
}
