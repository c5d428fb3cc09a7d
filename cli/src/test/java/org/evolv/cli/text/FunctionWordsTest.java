package org.evolv.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.evolv.circuit.Circuit;
import org.evolv.model.Network;
import org.junit.jupiter.api.Test;

class FunctionWordsTest {
  private static Circuit gate(String first, String second) {
    return Circuit.named("gate")
        .activates(first, "G")
        .activates(second, "G")
        .reporter("G")
        .inducers(first, second)
        .build();
  }

  /** The inputs are none, B, A and A+B: the first inducer is the highest bit. */
  @Test
  void inputsStandInOrderOfTheirRanks() {
    assertThat(FunctionWords.of(gate("A", "B"), List.of(1, 2, 4, 3)))
        .isEqualTo("none < B < A+B < A");
    assertThat(FunctionWords.of(Network.named("C-A-B-C"), List.of(4, 7, 1, 3, 6, 8, 2, 5)))
        .isEqualTo("B < A+B < B+C < none < A+B+C < A < C < A+C");
  }

  @Test
  void aNameThatCouldBeMisreadIsQuoted() {
    assertThat(FunctionWords.of(gate("none", "Ca2+"), List.of(1, 2, 3, 4)))
        .isEqualTo("none < “Ca2+” < “none” < “none”+“Ca2+”");
  }

  @Test
  void linesBreakBetweenInputs() {
    assertThat(FunctionWords.lines(gate("LacI", "TetR"), List.of(1, 2, 4, 3), 18))
        .containsExactly("none < TetR", "< LacI+TetR < LacI");
  }
}
