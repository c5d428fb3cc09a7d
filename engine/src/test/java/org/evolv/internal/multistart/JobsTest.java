package org.evolv.internal.multistart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.OneGene;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

class JobsTest {
  @Property(seed = "34", tries = 100)
  void aJobNamesItsOwnProblemAndStart(@ForAll long seed) {
    Random random = new Random(seed);
    List<SearchPlan> searches =
        IntStream.range(0, 1 + random.nextInt(24))
            .mapToObj(
                key ->
                    new OneGene(key, 1 + random.nextInt(5) / 4, loaded -> {})
                        .search(Settings.defaults().with(Setting.STARTS, 1 + random.nextInt(400))))
            .toList();
    Jobs order = new Jobs(searches);
    for (int place = 0; place < searches.size(); place++) {
      int last = searches.get(place).starts().count();
      for (int start : new int[] {1, 1 + random.nextInt(last), last}) {
        assertThat(order.place(order.of(place, start))).isEqualTo(place);
        assertThat(order.start(order.of(place, start))).isEqualTo(start);
      }
    }
  }
}
