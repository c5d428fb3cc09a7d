package org.evolv.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardTest {
  @Test
  void shardsOverlapExactlyIfTheyHaveAJobInCommon() {
    Settings settings = Settings.defaults();
    List<Shard> shards =
        IntStream.rangeClosed(1, 6)
            .boxed()
            .flatMap(count -> IntStream.rangeClosed(1, count).mapToObj(i -> new Shard(i, count)))
            .toList();
    for (Shard first : shards) {
      for (Shard second : shards) {
        assertThat(first.overlaps(second))
            .as("%s and %s", first, second)
            .isEqualTo(first.jobs(settings).intersects(second.jobs(settings)));
      }
    }
  }

  @Test
  void withoutLocksTheWorkGoesOnWithAWarning(@TempDir Path run) throws IOException {
    List<String> warnings = new ArrayList<>();
    ShardLock.take(
            run.resolve("journal"),
            Shard.WHOLE,
            warnings::add,
            (file, shared) -> {
              throw new IOException("Function not implemented");
            })
        .close();
    assertThat(warnings).singleElement().asString().contains("no locks (Function not implemented)");
  }
}
