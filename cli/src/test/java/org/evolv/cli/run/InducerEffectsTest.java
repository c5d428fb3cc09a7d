package org.evolv.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Evolv;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitBuilder;
import org.evolv.model.Behaviour;
import org.evolv.model.Edge;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import org.evolv.model.Target;
import org.junit.jupiter.api.Test;

class InducerEffectsTest {
  @Test
  void thePapersNetworksAllowTheirDirectFunctionsAndNoOther() {
    Random random = new Random(1);
    for (Network network : Network.all()) {
      assertThat(network.directFunctions())
          .allMatch(function -> InducerEffects.forbid(network, function).isEmpty());
      List<Integer> ranks = new ArrayList<>(network.directFunctions().get(0));
      Collections.shuffle(ranks, random);
      assertThat(InducerEffects.forbid(network, ranks).isEmpty())
          .isEqualTo(network.directFunctions().contains(ranks));
    }
  }

  @Test
  void anIncoherentLoopLetsItsFirstInducerGoEitherWay() {
    Circuit loop =
        Circuit.named("loop")
            .activates("X", "Y")
            .activates("X", "G")
            .represses("Y", "G")
            .reporter("G")
            .inducers("X", "Y")
            .build();
    assertThat(InducerEffects.forbid(loop, List.of(1, 4, 2, 3))).isEmpty();
    assertThat(InducerEffects.forbid(loop, Target.parse("XOR").levels(loop)))
        .contains(new InducerEffects.Conflict(4, 3));
  }

  @Property(seed = "44", tries = 300)
  void noCircuitPerformsAFunctionThatIsForbidden(@ForAll long seed) {
    Random random = new Random(seed);
    CircuitBuilder builder = Circuit.named("random");
    for (String edge :
        List.of(
            "AB", "BG", "AA", "AC", "AG", "BA", "BB", "BC", "CA", "CB", "CC", "CG", "GA", "GC")) {
      if (edge.equals("AB") || edge.equals("BG") || random.nextInt(4) == 0) {
        builder.edge(new Edge(edge.substring(0, 1), edge.substring(1), random.nextBoolean(), 2));
      }
    }
    Circuit circuit = builder.reporter("G").inducers("A", "B").build();
    double[] theta = ParameterSet.midRange(circuit, Settings.defaults()).toArray();
    Arrays.setAll(theta, k -> theta[k] * Math.exp(random.nextDouble(-1, 1.5)));
    Behaviour response =
        Evolv.of(Settings.defaults()).withScalarKernel().evaluate(ParameterSet.of(circuit, theta));
    if (response.status() == Behaviour.Status.OK && response.bistableStates() == 0) {
      InducerEffects.forbid(circuit, response.ranks())
          .ifPresent(
              pair ->
                  assertThat(response.means().get(pair.higher() - 1))
                      .isLessThan(response.means().get(pair.lower() - 1) * (1 + 1e-8)));
    }
  }
}
