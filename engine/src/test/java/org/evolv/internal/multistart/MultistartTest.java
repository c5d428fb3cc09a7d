package org.evolv.internal.multistart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.OneGene;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;

class MultistartTest {
  private static final Settings SETTINGS =
      Settings.defaults().with(Setting.STARTS, 100).with(Setting.BUDGET, 40);

  private static Multistart of(IntConsumer watcher) {
    return new Multistart(
        List.of(
            new OneGene(0, 8, watcher).search(SETTINGS),
            new OneGene(1, 8, watcher).search(SETTINGS)),
        Kernel.scalar());
  }

  @Property(seed = "29", tries = 60)
  void everyWantedStartRunsOnce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int threads) {
    Random random = new Random(seed);
    double share = Math.pow(random.nextDouble(), 3);
    List<String> wanted = new ArrayList<>();
    List<String> ran = Collections.synchronizedList(new ArrayList<>());
    Multistart multistart = of(loaded -> {});
    try (Parallel parallel = new Parallel(threads)) {
      multistart.run(
          parallel,
          multistart.jobs(
              (place, start) -> random.nextDouble() < share && wanted.add(place + " " + start)),
          end -> ran.add(end.problem() + " " + end.start()));
    }
    assertThat(ran).containsExactlyInAnyOrderElementsOf(wanted);
  }

  /** One of the three threads must take more starts than a batch may. */
  @Test
  void noStartIsLostOrRepeatedWhenABatchIsRenewed() {
    Set<Integer> ran = ConcurrentHashMap.newKeySet();
    Multistart multistart =
        new Multistart(
            List.of(new OneGene(0, 8, loaded -> {}).search(SETTINGS.with(Setting.STARTS, 1000))),
            Kernel.scalar());
    try (Parallel parallel = new Parallel(3)) {
      multistart.run(
          parallel,
          multistart.jobs((place, start) -> true),
          end -> assertThat(ran.add(end.start())).isTrue());
    }
    assertThat(ran).hasSize(1000);
  }

  @Test
  void lanesStayFullFromOneTaskToTheNextUntilTheStartsRunOut() {
    List<Integer> loads = new ArrayList<>();
    Multistart multistart = of(loads::add);
    try (Parallel parallel = new Parallel(1)) {
      multistart.run(parallel, multistart.jobs((place, start) -> true), end -> {});
    }
    // A start may finish its last iteration, of up to five evaluations, beyond its budget.
    assertThat(loads.subList(0, loads.size() - 45)).hasSizeGreaterThan(900).containsOnly(8);
  }

  /** The first thread is held with its eight starts, so all the others must be stolen from it. */
  @Test
  void anIdleThreadStealsEveryStartThatABusyOneHasNotBegun() {
    AtomicReference<Thread> held = new AtomicReference<>();
    CountDownLatch stolen = new CountDownLatch(200 - 8);
    Set<ForkJoinPool> pools = ConcurrentHashMap.newKeySet();
    Multistart multistart =
        of(
            loaded -> {
              if (held.compareAndSet(null, Thread.currentThread())) {
                assertThatCode(() -> assertThat(stolen.await(60, TimeUnit.SECONDS)).isTrue())
                    .doesNotThrowAnyException();
              }
            });
    try (Parallel parallel = new Parallel(2)) {
      multistart.run(
          parallel,
          multistart.jobs((place, start) -> true),
          end -> {
            pools.add(ForkJoinTask.getPool());
            stolen.countDown();
          });
    }
    assertThat(pools).singleElement().isNotEqualTo(ForkJoinPool.commonPool());
  }

  /**
   * The problems have other lanes, and so share no batch. The first waits for all of the second.
   */
  @Test
  void noThreadWaitsBetweenTwoProblems() {
    CountDownLatch second = new CountDownLatch(100);
    IntConsumer waiting =
        loaded ->
            assertThatCode(() -> assertThat(second.await(60, TimeUnit.SECONDS)).isTrue())
                .doesNotThrowAnyException();
    Multistart multistart =
        new Multistart(
            List.of(
                new OneGene(0, 1, waiting).search(SETTINGS.with(Setting.STARTS, 1)),
                new OneGene(1, 8, loaded -> {}).search(SETTINGS)),
            Kernel.scalar());
    List<Integer> order = Collections.synchronizedList(new ArrayList<>());
    try (Parallel parallel = new Parallel(2)) {
      multistart.run(
          parallel,
          multistart.jobs((place, start) -> true),
          end -> {
            order.add(end.problem());
            second.countDown();
          });
    }
    assertThat(order).hasSize(101).endsWith(0);
  }

  @Test
  void aSinkThatThrowsEndsTheSearchWithItsOwnException() {
    RuntimeException full = new IllegalStateException("the disk is full");
    AtomicInteger ended = new AtomicInteger();
    Multistart multistart = of(loaded -> {});
    try (Parallel parallel = new Parallel(3)) {
      assertThatThrownBy(
              () ->
                  multistart.run(
                      parallel,
                      multistart.jobs((place, start) -> true),
                      end -> {
                        if (ended.incrementAndGet() >= 5) {
                          throw full;
                        }
                      }))
          .isSameAs(full);
    }
    assertThat(ended.get()).isBetween(5, 7);
  }
}
