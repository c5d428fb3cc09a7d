package org.evolv.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.Points;
import org.evolv.Reference;
import org.evolv.internal.cubic.Cubics;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.objective.Price;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class CarefulChainModelTest {
  private static ChainProblem problem(Network network, Lyapunov method) {
    return new ChainProblem(
        network, Kernel.fastest(), Settings.defaults().with(Setting.LYAPUNOV, method));
  }

  private static Describer describer(Network network, Lyapunov method) {
    return new Describer(problem(network, method), new Price(0.01, 0.001), Kernel.fastest());
  }

  private static CarefulChainModel model(Network network) {
    return problem(network, Lyapunov.CLOSED_FORM).carefulModel(Needs.BASIC);
  }

  @Test
  void askingForBartelsStewartGivesItsOwnBitsInEveryReferenceState() {
    int differing = 0;
    for (Reference row : Reference.read("responses.csv")) {
      double[] theta = row.parameters().toArray();
      CarefulChainModel closedForm = model(row.network());
      Behaviour closed = describer(row.network(), Lyapunov.CLOSED_FORM).describe(theta);
      Behaviour general = describer(row.network(), Lyapunov.BARTELS_STEWART).describe(theta);
      for (int input = 0; input < Input.COUNT; input++) {
        for (int mode = 0; mode < closed.modes().get(input).size(); mode++) {
          double solved = closedForm.covariances(theta, input).get(mode).orElseThrow()[15];
          double eliminated = closed.modes().get(input).get(mode).variance();
          assertThat(solved).as("%s", row).isCloseTo(eliminated, withinPercentage(1e-5));
          if (closed.modes().get(input).size() == 1 && row.network().loopLength() < 3) {
            assertThat(general.modes().get(input).get(mode).variance()).isEqualTo(solved);
            differing += solved != eliminated ? 1 : 0;
          }
        }
      }
    }
    assertThat(differing).isGreaterThan(100);
  }

  /**
   * With R = 1 and K a power of two the coefficients below are exact, so the levels must be the
   * cubic's roots to the bit. Newton's method on the loop map ends an ulp away in many of these.
   */
  @Property(seed = "26", tries = 300)
  void aSelfLoopsStatesAreTheRootsThatTheCubicGives(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 7) int index) {
    Random random = new Random(seed);
    Network network = new Network(index);
    double a0 = Math.pow(10, random.nextDouble(-4, 0));
    double a = Math.pow(10, random.nextDouble(0, 2));
    double k = Math.scalb(1.0, random.nextInt(5));
    double[] theta = {a0, a, 1, 1, 1, k, 1, 1, 1, 1, 1, 1, 2, 2, 2};
    boolean activated = network.isActivated(Gene.A);
    Behaviour evaluation = describer(network, Lyapunov.CLOSED_FORM).describe(theta);
    for (Input input : Input.all()) {
      double squared = k * k * (input.induces(Gene.A) ? 4 : 1);
      Cubics cubic = new Cubics(Kernel.scalar(), 1);
      cubic.add(1 / squared, -(activated ? a0 + a : a0) / squared, 1, -(activated ? a0 : a0 + a));
      cubic.solve();
      assertThat(
              evaluation.modes().get(input.number() - 1).stream().map(mode -> mode.levels().get(0)))
          .isEqualTo(
              cubic.count(0) == 1
                  ? List.of(cubic.root(0, 0))
                  : List.of(cubic.root(0, 0), cubic.root(0, 2)));
    }
  }

  @Property(seed = "27", tries = 200)
  void aCallLeavesNoTraceInTheWorkspaceOrThePoint(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Points.network(random);
    Parameters point = Points.within(3, random);
    double[] theta = point.toArray();
    Describer used = describer(network, Lyapunov.CLOSED_FORM);
    used.describe(Points.within(6, random).toArray());
    assertThat(used.describe(theta))
        .isEqualTo(describer(network, Lyapunov.CLOSED_FORM).describe(theta));
    assertThat(theta).isEqualTo(point.toArray());
    CarefulChainModel model = model(network);
    model.covariances(Points.within(6, random).toArray(), 5);
    assertThat(model.covariances(theta, 5))
        .usingRecursiveComparison()
        .isEqualTo(model(network).covariances(theta, 5));
  }
}
