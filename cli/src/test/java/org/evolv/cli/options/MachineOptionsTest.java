package org.evolv.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MachineOptionsTest {
  @Test
  void defaultThreadsRespectASlurmJob() {
    assertThat(MachineOptions.defaultThreads(Map.of("SLURM_CPUS_PER_TASK", "3"), 64)).isEqualTo(3);
    assertThat(MachineOptions.defaultThreads(Map.of("SLURM_CPUS_ON_NODE", "9"), 4)).isEqualTo(4);
    assertThat(MachineOptions.defaultThreads(Map.of(), 64)).isEqualTo(64);
  }
}
