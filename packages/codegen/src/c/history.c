/* The delays keep their inputs as Chebyshev polynomials, under the times at which they come out. */

enum { DEGREE = @degree@, HIGHEST_BREAK = @highest_break@ };
static const double PI = 3.141592653589793, SHORTEST_DELAY = @shortest_delay@;

static const struct {
  long first, length;
  double seconds;
} LINES[DELAYS] = {
  @lines@
};

static long ring_index(int i, long position) { return LINES[i].first + position % LINES[i].length; }

/* Its start, its end, and its coefficients. */
static double *piece_of(model_state *s, int i, long k) { return s->piece[ring_index(i, s->line[i].first_piece + k)]; }

/* The last piece that has begun by then. */
static long piece_at(model_state *s, int i, double t) {
  long k = 0;
  while (k + 1 < s->line[i].pieces && piece_of(s, i, k + 1)[0] <= t) k++;
  return k;
}

/* At a break, a step that ends there sees the piece before it, and one that starts there the piece after. */
static void recall(model_state *s) {
  const double begun = fmax(s->instant * (1 + 2 * ROUNDING), s->t * (1 - 2 * ROUNDING));
  for (int i = 0; i < DELAYS; i++) {
    const double *const piece = piece_of(s, i, piece_at(s, i, begun)), *const c = piece + 2;
    const double length = piece[1] - piece[0], x = 2 * fmin(fmax((s->t - piece[0]) / length, 0), 1) - 1;
    double value[2] = {0, 0}, slope[2] = {0, 0};
    for (int k = DEGREE; k > 0; k--) {
      const double term = c[k] + 2 * x * value[0] - value[1], slope_term = k * c[k] + 2 * x * slope[0] - slope[1];
      value[1] = value[0], value[0] = term;
      slope[1] = slope[0], slope[0] = slope_term;
    }
    s->delayed[i] = c[0] + x * value[0] - value[1];
    s->delayed_rate[i] = 2 * slope[0] / length;
  }
}

/* Keeps the inputs over the planned step, and leaves the states at its end. */
static void record(model_state *s) {
  double samples[DEGREE + 1][DELAYS];
  for (int j = 0; j <= DEGREE; j++) {
    const double share = (1 + cos(PI * (1 - (double)j / DEGREE))) / 2;
    move_to(s, j == DEGREE ? s->end : s->instant + share * (s->end - s->instant));
    find_delayed(s, samples[j]);
  }
  for (int i = 0; i < DELAYS; i++) {
    s->line[i].last_input = samples[DEGREE][i];
    if (!(s->end + LINES[i].seconds > s->instant + LINES[i].seconds)) continue;
    if (s->line[i].pieces == LINES[i].length) {
      fail(s, FULL_DELAY);
      return;
    }
    double *const piece = piece_of(s, i, s->line[i].pieces++);
    piece[0] = s->instant + LINES[i].seconds;
    piece[1] = s->end + LINES[i].seconds;
    for (int k = 0; k <= DEGREE; k++) {
      piece[2 + k] = k == 0 ? samples[0][i] : 0;
      for (int j = 1; j <= DEGREE; j++) {
        const double weight = 2.0 / DEGREE * (k % DEGREE ? 1 : 0.5) * (j % DEGREE ? 1 : 0.5);
        piece[2 + k] += weight * cos(k * (PI * (1 - (double)j / DEGREE))) * (samples[j][i] - samples[0][i]);
      }
    }
  }
}

static double next_break(const model_state *s, int i) {
  return s->line[i].breaks > 0 ? s->break_time[ring_index(i, s->line[i].first_break)] : (double)INFINITY;
}

/* Moves the delays on to this instant. Returns the lowest derivative that jumps there in an output. */
static int pass_breaks(model_state *s) {
  int order = SMOOTH;
  for (int i = 0; i < DELAYS; i++) {
    while (s->line[i].breaks > 0 && next_break(s, i) <= s->instant * (1 + 2 * ROUNDING)) {
      const int own = s->break_order[ring_index(i, s->line[i].first_break++)];
      if (own < order) order = own;
      s->line[i].breaks--;
    }
    const long spent = piece_at(s, i, s->instant);
    s->line[i].first_piece = (s->line[i].first_piece + spent) % LINES[i].length;
    s->line[i].first_break %= LINES[i].length;
    s->line[i].pieces -= spent;
  }
  recall(s);
  return order;
}

/* Something has jumped at this instant. It reaches each input as a jump, or else no sooner than in this derivative. */
static void note_break(model_state *s, int order) {
  double inputs[DELAYS];
  find_delayed(s, inputs);
  for (int i = 0; i < DELAYS; i++) {
    const double last = s->line[i].last_input;
    const int own = fabs(inputs[i] - last) <= 1e-12 * fabs(last) ? order : 0;
    if (own > HIGHEST_BREAK) continue;
    if (s->line[i].breaks == LINES[i].length) {
      fail(s, FULL_DELAY);
      return;
    }
    const long at = ring_index(i, s->line[i].first_break + s->line[i].breaks++);
    s->break_time[at] = s->instant + LINES[i].seconds;
    s->break_order[at] = own;
  }
}
