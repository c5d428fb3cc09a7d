package org.evolv.bench.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JmhArgumentsTest {
  @Test
  void jmhReadsWhatItIsGiven() {
    JmhArguments given =
        JmhArguments.parse(List.of("-prof", "gc", "-f", "2", "-p", "kernel=scalar"));
    assertThat(given.options().getProfilers()).hasSize(1);
    assertThat(given.options().getForkCount().get()).isEqualTo(2);
    assertThat(given.asksForScalar()).isTrue();
    assertThat(JmhArguments.parse(List.of()).any()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "-prof nothing, JMH refuses",
    "-f many, JMH refuses",
    "--nothing, JMH refuses",
    "cubic, before --",
    "-p kind=3, before --",
    "-opi 3, leave them out"
  })
  void whatCannotWorkIsRefusedBeforeAnyRun(String words, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JmhArguments.parse(List.of(words.split(" ", -1))))
        .withMessageContaining(cause);
  }
}
