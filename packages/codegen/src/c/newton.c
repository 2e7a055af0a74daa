/* An algebraic loop. From its unknowns z, `equations` writes n rows of [slopes | residual], and then their scale. */
typedef struct {
  void (*equations)(const real *given, const real *z, real *rows);
  int n;
  const real *given;
  real *z;
  real rows[MOST_UNKNOWNS * (MOST_UNKNOWNS + 1) + 1];
} loop;

static const real CONVERGED = @converged@, NOISE = @noise@, NEGLIGIBLE = @negligible@;

static real largest_of(const real *values, int n) {
  real largest = 0;
  for (int i = 0; i < n; i++) largest = fmax(largest, fabs(values[i]));
  return largest;
}

static real residual_of(loop *l) {
  real sum = 0;
  l->equations(l->given, l->z, l->rows);
  for (int i = 0; i < l->n; i++) sum += l->rows[i * (l->n + 1) + l->n] * l->rows[i * (l->n + 1) + l->n];
  return sqrt(sum);
}

/* Elimination with scaled pivots. Unknowns that the rows do not settle are left at 0. Returns whether there are none. */
static int eliminate(real *rows, int n, real *x) {
  const int width = n + 1;
  int rank = 0, row_of[MOST_UNKNOWNS] = {0};
  for (int i = 0; i < n; i++) {
    const real largest = largest_of(rows + i * width, n);
    for (int j = 0; largest > 0 && j < width; j++) rows[i * width + j] /= largest;
  }
  for (int column = 0; column < n; column++) {
    int best = rank;
    for (int i = rank; i < n; i++) {
      if (fabs(rows[i * width + column]) > fabs(rows[best * width + column])) best = i;
    }
    const real pivot = rows[best * width + column];
    row_of[column] = fabs(pivot) <= NEGLIGIBLE ? -1 : rank;
    if (row_of[column] < 0) continue;
    for (int j = column; j < width; j++) {
      const real entry = rows[best * width + j];
      rows[best * width + j] = rows[rank * width + j];
      rows[rank * width + j] = entry / pivot;
    }
    for (int i = rank + 1; i < n; i++) {
      const real factor = rows[i * width + column];
      for (int j = column; factor != 0 && j < width; j++) rows[i * width + j] -= factor * rows[rank * width + j];
    }
    rank++;
  }
  for (int column = n - 1; column >= 0; column--) {
    x[column] = row_of[column] < 0 ? 0 : rows[row_of[column] * width + n];
    for (int j = column + 1; row_of[column] >= 0 && j < n; j++) x[column] -= rows[row_of[column] * width + j] * x[j];
  }
  return rank == n;
}

/* Newton's method, with its steps shortened until they lower the residual. Returns whether it has found a root. */
static int descend(loop *l, int is_from_guess) {
  const int n = l->n;
  real step[MOST_UNKNOWNS] = {0}, from[MOST_UNKNOWNS] = {0}, residual = residual_of(l), last_length = (real)INFINITY;
  for (int iteration = 0; iteration < @MAX_ITERATIONS@ && isfinite(residual); iteration++) {
    if (residual == 0 && (is_from_guess || iteration > 0)) return 1;
    const int is_small = residual <= NOISE * l->rows[n * (n + 1)], is_regular = eliminate(l->rows, n, step);
    const real length = largest_of(step, n), size = largest_of(l->z, n), before = residual;
    /* A residual that fades while the steps stay long is running off along an asymptote. */
    const int is_flat = !is_regular && !is_from_guess && iteration == 0;
    if (is_small && (length > 1e-4 * size ? length > 0.9 * last_length : is_flat)) return 0;
    last_length = length;
    int is_last = is_regular && is_small;
    for (int i = 0; i < n; i++) from[i] = l->z[i], is_last &= fabs(step[i]) <= CONVERGED * fabs(from[i]);
    for (int halvings = 0; !(residual < before); halvings++) {
      const int is_stuck = halvings == (is_small ? 1 : @MAX_HALVINGS@);
      for (int i = 0; i < n; i++) l->z[i] = is_stuck ? from[i] : from[i] - step[i], step[i] /= 2;
      if (is_stuck) return is_small && length <= 1e-4 * size + 100 * CONVERGED;
      if (is_last) return 1;
      residual = residual_of(l);
    }
  }
  return 0;
}

static real equation_at(loop *l, int i, real value) {
  l->z[i] = value;
  l->equations(l->given, l->z, l->rows);
  return l->rows[i * (l->n + 1) + l->n];
}

/* Moves one unknown to the nearest change of sign in its equation. Returns whether that is a root, and not a jump. */
static int bisect(loop *l, int i) {
  const real start = l->z[i], at_start = equation_at(l, i, start);
  real ends[2] = {start, start}, at_ends[2] = {at_start, at_start};
  if (at_start == 0) return 1;
  for (real reach = 1e-6 * (1 + fabs(start)); reach < 1e15; reach *= 3) {
    for (int way = 0; way < 2; way++) {
      real x[2] = {ends[way], way ? start - reach : start + reach}, f[2] = {at_ends[way], equation_at(l, i, x[1])};
      ends[way] = x[1], at_ends[way] = f[1];
      /* A root may lie just inside the edge of a formula's domain, so the outer end may be NaN. */
      const int inner = isnan(f[0]) != 0, outer = !inner;
      if (isnan(f[inner]) || !(isnan(f[outer]) || (f[0] < 0 && f[1] > 0) || (f[0] > 0 && f[1] < 0))) continue;
      const real size = fmax(isfinite(f[0]) ? fabs(f[0]) : 0, isfinite(f[1]) ? fabs(f[1]) : 0);
      for (real middle; (middle = (x[0] + x[1]) / 2) != x[0] && middle != x[1];) {
        const real at_middle = equation_at(l, i, middle);
        const int end = (at_middle > 0 && f[inner] > 0) || (at_middle < 0 && f[inner] < 0) ? inner : outer;
        x[end] = middle, f[end] = at_middle;
      }
      const real least = fabs(equation_at(l, i, x[fabs(f[outer]) < fabs(f[inner]) ? outer : inner]));
      if (least <= size && least <= 1e-6 * fmax(fmin(size, 1), l->rows[l->n * (l->n + 1)]) + 1e-9) return 1;
    }
  }
  l->z[i] = start;
  return 0;
}

/* Replaces the guesses in z by a root, or by NaN. */
static void solve_loop(void (*equations)(const real *, const real *, real *), int n, const real *given, real *z) {
  static const real RESTARTS[] = {@RESTARTS@};
  loop l = {equations, n, given, z, {0}};
  real guess[MOST_UNKNOWNS] = {0}, before[MOST_UNKNOWNS] = {0};
  for (int i = 0; i < n; i++) guess[i] = z[i] = isnan(z[i]) ? 0 : z[i];
  if (descend(&l, 1)) return;
  /* A limit or a root has slopes that mislead. Each equation in turn is then solved for its own unknown. */
  for (int i = 0; i < n; i++) z[i] = guess[i];
  for (int sweep = 0; sweep < @MAX_SWEEPS@; sweep++) {
    int is_solved = 1, is_still = 1;
    for (int i = 0; i < n; i++) before[i] = z[i], is_solved &= bisect(&l, i);
    for (int i = 0; i < n; i++) is_still &= n == 1 || fabs(z[i] - before[i]) <= 100 * CONVERGED * fabs(z[i]), before[i] = z[i];
    if (is_still && is_solved) return;
    if (is_still) break;
    if (descend(&l, 0)) return;
    for (int i = 0; i < n; i++) z[i] = before[i];
  }
  for (int k = 0; k < 8; k++) {
    for (int i = 0; i < n; i++) z[i] = guess[i] + RESTARTS[k] * (1 + (real)i / 7);
    if (descend(&l, 0)) return;
  }
  for (int i = 0; i < n; i++) z[i] = (real)NAN;
}
