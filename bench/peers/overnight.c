// The overnight experiment of docs/guard.md by Gillespie's direct method, with a cell in every vector lane.
// `evolv bench --peers` feeds it and reads it. For each input it takes the genes, edges and stable states, and
// prints the events simulated and the reporter's sampled copies. Floats count exactly up to 16 million copies.
#include <math.h>
#include <stdint.h>
#include <stdio.h>

#define CELLS 32
#define GENES 32
#define EACH _Pragma("omp simd") for (int l = 0; l < CELLS; l++)
#define ALIGNED __attribute__((aligned(64)))
enum { SAMPLES_A_LIFETIME = 4, UNSAMPLED = 10 * SAMPLES_A_LIFETIME, SAMPLES = 40 * SAMPLES_A_LIFETIME };
static const double MOST_EVENTS = 2e8;

static int genes, edges, reporter, states, any[GENES], source[160], target[160], activates[160];
static double basal, top[GENES], decay[GENES], half[160], exponent[160], level[256][GENES];
static float ALIGNED copies[GENES][CELLS], drive[GENES][CELLS], rest[GENES][CELLS], made[GENES][CELLS], gone[GENES][CELLS];
static uint32_t ALIGNED seed[4][CELLS];

static uint64_t mixer = 1;
static uint64_t mixed(void) {
  uint64_t z = mixer += 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9, z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

static float poisson(double mean) {
  float count = -1;
  for (double sum = 0; sum < mean || count < 0; count++) sum -= log(((mixed() >> 11) + .5) * 0x1p-53);
  return count;
}

// xoshiro128+, in (0, 1).
static inline float uniform(int l) {
  uint32_t out = seed[0][l] + seed[3][l], t = seed[1][l] << 9;
  seed[2][l] ^= seed[0][l], seed[3][l] ^= seed[1][l], seed[1][l] ^= seed[2][l], seed[0][l] ^= seed[3][l];
  seed[2][l] ^= t, seed[3][l] = seed[3][l] << 11 | seed[3][l] >> 21;
  return ((int32_t)(out >> 9) + .5f) * 0x1p-23f;
}

static void regulate(void) {
  for (int j = 0; j < genes; j++) EACH drive[j][l] = !any[j], rest[j][l] = 1;
  for (int e = 0; e < edges; e++) {
    float ALIGNED u[CELLS];
    float inverse = fmin(1 / half[e], 1e4), n = exponent[e], *x = copies[source[e]], *d = drive[target[e]], *r = rest[target[e]];
    int up = activates[e], or = any[target[e]];
    if (n == 2) { EACH u[l] = x[l] * inverse * x[l] * inverse; }
    else { EACH u[l] = expf(fminf(n * logf(x[l] * inverse + 1e-30f), 60)); }
    EACH {
      float share = 1 / (1 + u[l]), on = up ? u[l] * share : share, off = up ? share : u[l] * share;
      d[l] = or ? d[l] + r[l] * on : d[l] * on;
      r[l] *= off;
    }
  }
}

static void experiment(void) {
  float ALIGNED wait[CELLS], total[CELLS], pick[CELLS];
  int taken[CELLS] = {0}, running = CELLS;
  double events = 0, gap = 1 / decay[reporter] / SAMPLES_A_LIFETIME;
  for (int l = 0; l < CELLS; l++) {
    for (int k = 0; k < 4; k++) seed[k][l] = mixed();
    for (int j = 0; j < genes; j++) copies[j][l] = poisson(fmin(level[l % states][j], 1e6));
    wait[l] = 1;
  }
  for (; running && events < MOST_EVENTS; events += running) {
    int due = 0;
    regulate();
    EACH total[l] = 1e-20f;
    for (int j = 0; j < genes; j++) {  // rates in events a gap, summed as they go
      float b = basal * gap, a = top[j] * gap, r = decay[j] * gap;
      EACH made[j][l] = total[l] + b + a * drive[j][l], total[l] = gone[j][l] = made[j][l] + r * copies[j][l];
    }
    _Pragma("omp simd reduction(|:due)") for (int l = 0; l < CELLS; l++) {
      wait[l] += logf(uniform(l)) / total[l], pick[l] = uniform(l) * total[l], due |= wait[l] < 0;
    }
    for (int l = 0; due && l < CELLS; l++) {
      for (; wait[l] < 0; wait[l] += 1) {
        if (++taken[l] > UNSAMPLED) printf("%.0f ", copies[reporter][l]);
        if (taken[l] == SAMPLES) wait[l] = 1e30f, running--;
      }
    }
    for (int j = 0; j < genes; j++) EACH {
      float below = j ? gone[j - 1][l] : 0;
      copies[j][l] += (pick[l] > below && pick[l] <= made[j][l]) - (pick[l] > made[j][l] && pick[l] <= gone[j][l]);
    }
  }
  printf("%.0f\n", running ? -1 : events);
}

int main(void) {
  while (scanf("%d %d %d %d %lf", &genes, &edges, &reporter, &states, &basal) == 5) {
    int read = 0;
    for (int j = 0; j < genes; j++) read += scanf("%lf %lf %d", top + j, decay + j, any + j);
    for (int e = 0; e < edges; e++) read += scanf("%d %d %d %lf %lf", source + e, target + e, activates + e, exponent + e, half + e);
    for (int k = 0; k < states * genes; k++) read += scanf("%lf", &level[k / genes][k % genes]);
    if (read != 3 * genes + 5 * edges + states * genes) return 2;
    experiment();
  }
}
