// Native yardstick: the paper's objective and its Nelder-Mead multistart in C with SIMD, in double
// precision and good to about 3e-6 bits. `./evolv bench --peers` builds it.
//   yardstick search NET STARTS [key=value ...]   one line a start
//   yardstick eval                                stdin: NET and 15 parameters a line
//   yardstick bench                               same input; prints ns per evaluation
// NET is a network's place in the canonical order, 0 to 23. A line of output holds NET, objective,
// information, mean count, bistable inputs, 8 means, 15 parameters and, from a search, the number of
// evaluations and whether it converged.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#define RG 4e-4
#define N 15
#define LANES _Pragma("omp simd") for (int i = 0; i < 8; i++)

typedef struct {
  double info, count, mean[8];
  int bistable;
} Response;

static double lambda = 0.01, gamma_ = 0.001, panel = 3.0, reach = 6.0;

// Steady level c + d*u/(1+u), u = (x*k)^2, and its slope.
typedef struct {
  double c, d, k[8];
} Gene;

static inline double level(const Gene *g, int i, double x, double *slope) {
  double t = x * g->k[i], r = 1 / (1 + t * t);
  *slope = 2 * g->d * t * g->k[i] * r * r;
  return g->d > 0 ? g->c + g->d * t * t * r : g->c - g->d * r;
}

// The loop map is convex then concave, so Newton from an end finds the nearest stable root.
static inline __attribute__((always_inline)) void roots(const Gene *g, int cycle, int top, double *x) {
  double lo[8], hi[8], crossed[8], last[8];
  LANES {
    lo[i] = g[0].c;
    hi[i] = g[0].c + fabs(g[0].d);
    x[i] = top ? hi[i] : lo[i];
    crossed[i] = 0;
    last[i] = 1e300;
  }
  for (int it = 0; it < 200; it++) {
    double worst = 0;
    _Pragma("omp simd reduction(max:worst)") for (int i = 0; i < 8; i++) {
      double y = x[i], d = 1, s;
      if (cycle > 1) {
        y = level(g + 1, i, y, &s);
        d *= s;
      }
      if (cycle > 2) {
        y = level(g + 2, i, y, &s);
        d *= s;
      }
      y = level(g, i, y, &s);
      d *= s;
      double f = y - x[i];
      lo[i] = f >= 0 ? x[i] : lo[i];
      hi[i] = f <= 0 ? x[i] : hi[i];
      crossed[i] = (top ? f > 0 : f < 0) ? 1 : crossed[i];
      double step = f / fmax(1 - d, 1e-30), next = x[i] + step;
      int tiny = fabs(step) < 1e-9 * x[i];
      int bad = (next < lo[i]) | (next > hi[i]) | ((crossed[i] > 0) & (fabs(step) > 0.5 * last[i]));
      next = (bad & !tiny) ? sqrt(lo[i] * hi[i]) : next;
      last[i] = fabs(next - x[i]);
      worst = fmax(worst, last[i] - 1e-8 * x[i]);
      x[i] = next;
    }
    if (worst <= 0)
      return;
  }
}

static inline __attribute__((always_inline)) void moments(const Gene *g, int cycle, const double *R,
                                                          const double *a, double *mu, double *var,
                                                          double *total) {
  double RA = R[0], RB = R[1], RC = R[2];
  LANES {
    double bA, bB, bC, bG, A = a[i], B = level(g + 1, i, A, &bB), C = level(g + 2, i, B, &bC),
                           G = level(g + 3, i, C, &bG);
    level(g, i, cycle == 1 ? A : cycle == 2 ? B : C, &bA);
    bA *= RA;
    bB *= RB;
    bC *= RC;
    bG *= RG;
    double ab, ac, bc, w, pA = RA + RG, pB = RB + RG, pC = RC + RG;
    if (cycle == 1) {
      double r = RA - bA;
      ab = bB * (RA * A / r) / (r + RB);
      ac = bC * ab / (r + RC);
      bc = (bB * ac + bC * (bB * ab / RB + B)) / (RB + RC);
    } else if (cycle == 2) {
      ab = (bA * B + bB * A) / (RA + RB - bA * bB * (1 / RA + 1 / RB));
      double p = bC * ab, q = bC * (bB * ab / RB + B), inv = 1 / ((RA + RC) * (RB + RC) - bA * bB);
      ac = (p * (RB + RC) + bA * q) * inv;
      bc = (q * (RA + RC) + bB * p) * inv;
    } else {
      double m0 = RA + RB, m1 = -bA, m2 = -bB * bA / RA, m3 = -bC * bB / RB, m4 = RB + RC, m5 = -bB, m6 = -bC,
             m7 = -bA * bC / RC, m8 = RA + RC;
      double r0 = bB * A, r1 = bC * B, r2 = bA * C;
      double inv = 1 / (m0 * (m4 * m8 - m5 * m7) - m1 * (m3 * m8 - m5 * m6) + m2 * (m3 * m7 - m4 * m6));
      bc = (m0 * (r1 * m8 - m5 * r2) - r0 * (m3 * m8 - m5 * m6) + m2 * (m3 * r2 - r1 * m6)) * inv;
      ac = (m0 * (m4 * r2 - r1 * m7) - m1 * (m3 * r2 - r1 * m6) + r0 * (m3 * m7 - m4 * m6)) * inv;
    }
    double cc = bC * bc / RC + C;
    if (cycle == 1)
      w = (bC * (bB * ac / (pA - bA) + bc) / pB + cc) / pC;
    else if (cycle == 2)
      w = (bC * (bB * ac + pA * bc) / (pA * pB - bA * bB) + cc) / pC;
    else
      w = (bC * bB * ac + bC * pA * bc + pA * pB * cc) / (pA * pB * pC - bA * bB * bC);
    mu[i] = G;
    var[i] = bG * bG * w / RG + G;
    total[i] = A + B + C + G;
  }
}

static const double NODE[8] = {-.9602898564975363, -.7966664774136267, -.525532409916329, -.1834346424956498,
                               .1834346424956498,  .525532409916329,   .7966664774136267, .9602898564975363};
static const double WEIGHT[8] = {.1012285362903763, .2223810344533745, .3137066458778873, .362683783378362,
                                 .362683783378362,  .3137066458778873, .2223810344533745, .1012285362903763};

// Entropy in nats of a Gaussian mixture: Gauss-Legendre panels sized by the narrowest component near.
static double entropy(int n, const double *mu, const double *sd, const double *w) {
  double from[16], to[16], inv[16], height[16], x = 1e300, sum[8] = {0};
  for (int k = 0; k < n; k++) {
    from[k] = mu[k] - reach * sd[k];
    to[k] = mu[k] + reach * sd[k];
    inv[k] = M_SQRT1_2 / sd[k];
    height[k] = w[k] * inv[k] * (M_2_SQRTPI / 2);
    x = fmin(x, from[k]);
  }
  for (int guard = 0; guard < 2000; guard++) {
    double width = 1e300, p[8], t[8];
    for (int k = 0; k < n; k++)
      width = fmin(width, to[k] > x ? fmax(panel * sd[k], from[k] - x) : 1e300);
    if (width >= 1e300)
      break;
    LANES {
      t[i] = x + width / 2 * (1 + NODE[i]);
      p[i] = 1e-300;
    }
    for (int k = 0; k < n; k++)
      if (to[k] > x && from[k] < x + width)
        LANES {
          double z = (t[i] - mu[k]) * inv[k];
          p[i] += height[k] * exp(-fmin(z * z, 600));
        }
    LANES sum[i] -= width / 2 * WEIGHT[i] * p[i] * log(p[i]);
    x += width;
  }
  double h = 0;
  for (int i = 0; i < 8; i++)
    h += sum[i];
  return h;
}

static inline __attribute__((always_inline)) void respond_cycle(int net, int cycle, const double *th,
                                                                Response *out) {
  const double R[4] = {th[9], th[10], th[11], RG};
  int up[4] = {net >> 2 & 1, net >> 1 & 1, net & 1, 0}, parent[4] = {cycle - 1, 0, 1, 2}, sign = 1;
  Gene g[4];
  for (int j = 0; j < 4; j++) {
    g[j].c = th[0] / R[j];
    g[j].d = (up[j] ? 1 : -1) * th[1 + j] / R[j];
    double off = 1 / th[5 + j], on = off / th[12 + parent[j]];
    for (int i = 0; i < 8; i++)
      g[j].k[i] = i >> (2 - parent[j]) & 1 ? on : off;
    if (j < cycle && !up[j])
      sign = -sign;
  }
  double lo[8], hi[8], mu[16], sd[16], w[16], total[8], m2[8], v2[8], t2[8], h[8], given = 0;
  int n = 8;
  out->bistable = 0;
  out->count = 0;
  roots(g, cycle, 0, lo);
  moments(g, cycle, R, lo, mu, sd, total);
  LANES {
    sd[i] = sqrt(sd[i]);
    w[i] = .125;
    h[i] = log(sd[i] * 4.132731354122493);
    out->mean[i] = mu[i];
  }
  if (sign > 0) {
    roots(g, cycle, 1, hi);
    for (int i = 0; i < 8; i++)
      out->bistable += hi[i] > lo[i] * (1 + 1e-5);
    if (out->bistable)
      moments(g, cycle, R, hi, m2, v2, t2);
    for (int i = 0; i < 8 && out->bistable; i++)
      if (hi[i] > lo[i] * (1 + 1e-5)) {
        mu[n] = m2[i];
        sd[n] = sqrt(v2[i]);
        w[n] = w[i] = .0625;
        h[i] = entropy(2, (double[]){mu[i], mu[n]}, (double[]){sd[i], sd[n]}, (double[]){.5, .5});
        out->mean[i] = (mu[i] + mu[n]) / 2;
        total[i] = (total[i] + t2[i]) / 2;
        n++;
      }
  }
  for (int i = 0; i < 8; i++) {
    given += h[i] / 8;
    out->count += total[i] / 32;
  }
  out->info = (entropy(n, mu, sd, w) - given) / M_LN2;
}

static double objective(int net, const double *th, Response *r) {
  if (net < 8)
    respond_cycle(net, 1, th, r);
  else if (net < 16)
    respond_cycle(net, 2, th, r);
  else
    respond_cycle(net, 3, th, r);
  return r->info - lambda * r->count - gamma_ * (th[9] + th[10] + th[11]) / (3 * RG);
}

static int network, evals, linear;
static double box = 40;  // a parameter's natural log stays within +-box

static void decode(const double *x, double *th) {
  for (int k = 0; k < N; k++)
    th[k] = linear ? x[k] : exp(x[k]);
}

static double cost(const double *x) {
  double th[N];
  Response r;
  evals++;
  for (int k = 0; k < N; k++)
    if (linear ? x[k] < (k >= 12 ? 1 : 1e-17) : fabs(x[k]) > box || (k >= 12 && x[k] < 0))
      return 1e100;
  decode(x, th);
  return -objective(network, th, &r);
}

// step > 0: that absolute step in each coordinate; step = 0: fminsearch's 5 %.
static int simplex(double *x, double *fx, double step, int budget, int adaptive, double tolx, double tolf) {
  double v[N + 1][N], f[N + 1], c[N], r[N], t[N], chi = 2, psi = .5, sig = .5;
  int o[N + 1], stop = evals + budget, converged = 0;
  if (adaptive) {
    chi = 1 + 2. / N;
    psi = .75 - .5 / N;
    sig = 1 - 1. / N;
  }
  for (int j = 0; j <= N; j++) {
    memcpy(v[j], x, sizeof v[j]);
    o[j] = j;
    if (j)
      v[j][j - 1] += step > 0 ? step : .05 * x[j - 1];
    f[j] = cost(v[j]);
  }
  for (;;) {
    for (int j = 1; j <= N; j++)
      for (int k = j; k && f[o[k]] < f[o[k - 1]]; k--) {
        int s = o[k];
        o[k] = o[k - 1];
        o[k - 1] = s;
      }
    double *best = v[o[0]], *worst = v[o[N]], spread = 0;
    if (f[o[N]] - f[o[0]] <= tolf) {
      for (int j = 0; j <= N; j++)
        for (int k = 0; k < N; k++)
          spread = fmax(spread, fabs(v[j][k] - best[k]));
      converged = spread <= tolx;
    }
    if (converged || evals >= stop)
      break;
    memset(c, 0, sizeof c);
    for (int j = 0; j < N; j++)
      for (int k = 0; k < N; k++)
        c[k] += v[o[j]][k] / N;
    for (int k = 0; k < N; k++)
      r[k] = 2 * c[k] - worst[k];
    double fr = cost(r), ft, *take = r;
    if (fr < f[o[0]]) {
      for (int k = 0; k < N; k++)
        t[k] = c[k] + chi * (c[k] - worst[k]);
      if ((ft = cost(t)) < fr) {
        take = t;
        fr = ft;
      }
    } else if (fr >= f[o[N - 1]]) {
      int outside = fr < f[o[N]];
      for (int k = 0; k < N; k++)
        t[k] = c[k] + (outside ? psi : -psi) * (c[k] - worst[k]);
      ft = cost(t);
      if (outside ? ft <= fr : ft < f[o[N]]) {
        take = t;
        fr = ft;
      } else
        take = 0;
    }
    if (take) {
      memcpy(worst, take, sizeof c);
      f[o[N]] = fr;
    } else
      for (int j = 1; j <= N; j++) {
        for (int k = 0; k < N; k++)
          v[o[j]][k] = best[k] + sig * (v[o[j]][k] - best[k]);
        f[o[j]] = cost(v[o[j]]);
      }
  }
  memcpy(x, v[o[0]], sizeof c);
  *fx = f[o[0]];
  return converged;
}

static uint64_t state;

static double uniform(void) {
  uint64_t z = state += 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return ((z ^ z >> 31) >> 11) * 0x1p-53;
}

static double option(int argc, char **argv, const char *key, double fallback) {
  size_t n = strlen(key);
  for (int i = 1; i < argc; i++)
    if (!strncmp(argv[i], key, n) && argv[i][n] == '=')
      return atof(argv[i] + n + 1);
  return fallback;
}

#define OPT(key, fallback) option(argc, argv, key, fallback)

static void print(int net, const double *th) {
  Response r;
  double value = objective(net, th, &r);
  printf("%d %.12g %.12g %.12g %d", net, value, r.info, r.count, r.bistable);
  for (int i = 0; i < 8; i++)
    printf(" %.12g", r.mean[i]);
  for (int k = 0; k < N; k++)
    printf(" %.17g", th[k]);
}

int main(int argc, char **argv) {
  lambda = OPT("lambda", .01);
  gamma_ = OPT("gamma", .001);
  panel = OPT("panel", 3);
  reach = OPT("reach", 6);
  linear = OPT("linear", 0);
  box = OPT("box", 40);
  if (argc > 3 && !strcmp(argv[1], "search")) {
    network = atoi(argv[2]);
    state = OPT("seed", 1) * 1000 + network;
    state = uniform() * 0x1p63;
    double lo[5] = {OPT("a0lo", 1e-4), OPT("alo", 1e-2), OPT("Klo", 1), OPT("Rlo", 1e-4), OPT("slo", 1.1)};
    double hi[5] = {OPT("a0hi", 1e-2), OPT("ahi", 1), OPT("Khi", 100), OPT("Rhi", 1e-2), OPT("shi", 10)};
    for (int s = 0; s < atoi(argv[3]); s++) {
      double x[N], th[N], f, before = 1e300;
      int converged = 0;
      evals = 0;
      for (int k = 0; k < N; k++) {
        int kind = !k ? 0 : k < 5 ? 1 : k < 9 ? 2 : k < 12 ? 3 : 4;
        x[k] = log(lo[kind]) + uniform() * log(hi[kind] / lo[kind]);
        if (linear)
          x[k] = exp(x[k]);
      }
      for (int round = 0; round <= OPT("restarts", 0); round++) {
        converged = simplex(x, &f, OPT("step", 0), OPT("budget", 3000), OPT("adaptive", 0), OPT("tolx", 1e-4),
                            OPT("tolf", 1e-4));
        if (before - f < OPT("gain", 1e-4))
          break;
        before = f;
      }
      decode(x, th);
      print(network, th);
      printf(" %d %d\n", evals, converged);
    }
    return 0;
  }
  static double rows[1 << 20][N];
  static int nets[1 << 20];
  int n = 0;
  while (n < 1 << 20 && scanf("%d", nets + n) == 1) {
    for (int k = 0; k < N; k++)
      if (scanf("%lf", rows[n] + k) != 1)
        return 2;
    n++;
  }
  if (argc > 1 && !strcmp(argv[1], "bench")) {
    Response r;
    double sum = 0;
    long done = 0;
    clock_t t0 = clock();
    while (clock() - t0 < CLOCKS_PER_SEC)
      for (int i = 0; i < n; i++, done++)
        sum += objective(nets[i], rows[i], &r);
    printf("%.0f ns per evaluation (mean objective %.6f)\n", 1e9 * (clock() - t0) / CLOCKS_PER_SEC / done,
           sum / done);
  } else
    for (int i = 0; i < n; i++) {
      print(nets[i], rows[i]);
      puts("");
    }
}
