/* A step ends at the next tick or change of input, or sooner at a switch. It is planned, looked into, and then taken. */

enum { SMOOTH = 100, MOST_INSTANTS = 100000, MOST_CUTS = 1000 };
/* Two times that differ by less than this share are one instant, and so are a tick and a time within SLACK s of it. */
static const double ROUNDING = 0x1p-50, SLACK = @slack@;

/* Tick k is at (k numerator + first) / denominator s. A clock after those of the blocks is the solver's. */
static const struct {
  double numerator, denominator, first;
} TIMINGS[@clock_count@] = {@timings@};
#if HAS_DELAYS

static void recall(model_state *s);
#endif

static void enter_stage(model_state *s, double t, double share) {
  (void)share;
  s->t = t;
#if HAS_TIMED
  derive_timed(s);
#endif
#if HAS_DELAYS
  recall(s);
#endif
}
#if HAS_RATES

@integrate@
#endif

/* A time inside the planned step is reached by a shorter step from the same start. */
static void move_to(model_state *s, double t) {
  for (int i = 0; i < STATES; i++) s->x.all[i] = s->start_x[i], s->rate[i] = s->start_rate[i];
  s->t = s->instant;
#if HAS_RATES
  if (t != s->instant) integrate(s, t - s->instant, t);
  else enter_stage(s, t, 0);
#else
  enter_stage(s, t, 0);
#endif
}
#if HAS_DELAYS

@history@
#endif

static double margin_at(model_state *s, int i, double t) {
  move_to(s, t);
  measure(s);
  return s->surface[i].margin;
}

/* The first time at which a margin has run out, to the last bit: regula falsi, with a halving whenever that is slow. */
static double first_failure(model_state *s, int i, double b) {
  double a = s->instant, at_a = s->surface[i].margin_before, at_b = s->surface[i].margin;
  double before = at_a, width = b - a;
  const double finest = 1e-20 * width;
  for (int count = 1, moved = 0; count <= @MAX_ROOT_EVALUATIONS@; count++) {
    const double middle = a + (b - a) / 2, nudge = fmax(0.6 * EPSILON * fabs(b), finest);
    if (!(middle > a && middle < b && b - a > finest)) break;
    const double secant = fmin(fmax(a + (b - a) * (at_a / (at_a - at_b)), a + nudge), b - nudge);
    const int is_slow = count % 4 == 0 && b - a > width / 4;
    if (count % 4 == 0) width = b - a;
    const double t = at_a > 0 && !is_slow && secant > a && secant < b ? secant : middle;
    const double margin = margin_at(s, i, t);
    if (has_run_out(margin, before)) {
      if (moved > 0) at_a /= 2;
      b = t, at_b = margin, moved = 1;
    } else {
      if (moved < 0) at_b /= 2;
      a = t, before = at_a = margin, moved = -1;
    }
  }
  return b;
}

static int is_out(const model_state *s, int i) { return has_run_out(s->surface[i].margin, s->surface[i].margin_before); }

/* Cuts the step at the first switch of time alone in it. One that is at the end but for rounding stays there. */
static void cut_at_timed_switch(model_state *s) {
  const double limit = s->t;
  int is_cut = 1;
  /* A cut may bring to light a pulse that had come and gone by the end. */
  for (int cuts = 0; is_cut; cuts++) {
    if (cuts == MOST_CUTS) {
      fail(s, PILE_UP);
      break;
    }
    is_cut = 0;
    for (int i = 0; i < SURFACES; i++) {
      if (!SHAPES[i].is_timed || s->hold[i] || fabs(s->side[i]) != 1 || !is_out(s, i)) continue;
      const double end = s->t, first = first_failure(s, i, end);
      const int is_sooner = first < end && first < limit * (1 - ROUNDING);
      margin_at(s, i, is_sooner ? first : end);
      is_cut |= is_sooner;
    }
  }
}

static void cut_at_switch(model_state *s) {
  int is_leaving = 0;
  /* A smooth gap that was exactly 0 and no longer is, left 0 at the very start: rounding only hid it for a while. */
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    if (!is_out(s, i) || s->side[i] != 0 || f->slack != 0 || s->hold[i] || !(fabs(f->gap) > 0)) continue;
    f->departure = f->gap > 0 ? 1 : -1;
    is_leaving = 1;
  }
  if (is_leaving) margin_at(s, 0, s->instant);
  for (int i = 0; i < SURFACES && !is_leaving; i++) {
    const int is_found = SHAPES[i].is_timed && !s->hold[i] && fabs(s->side[i]) == 1;
    if (!is_found && is_out(s, i)) margin_at(s, i, first_failure(s, i, s->t));
  }
}

static void plan(model_state *s) {
  if (s->is_away) enter_stage(s, s->instant, 0);
  for (int i = 0; i < STATES; i++) s->start_x[i] = s->x.all[i], s->start_rate[i] = s->rate[i];
  /* Of two times that are one but for rounding, a change of input comes first, and then a tick. */
  double limit = s->horizon > s->instant && s->horizon <= s->next_tick + SLACK ? s->horizon : s->next_tick;
#if HAS_DELAYS
  for (int i = 0; i < DELAYS; i++) {
    if (next_break(s, i) < limit - next_break(s, i) * ROUNDING) limit = next_break(s, i);
  }
  if (limit - s->instant > SHORTEST_DELAY * (1 + 1e-9)) limit = s->instant + fmin(SHORTEST_DELAY, (limit - s->instant) / 2);
#endif
  margin_at(s, 0, limit);
  cut_at_timed_switch(s);
  cut_at_switch(s);
  /* An event that is at a tick but for rounding waits for it, so that the tick keeps its exact time. */
  if (s->t < limit && limit == s->next_tick && s->t >= limit - limit * ROUNDING) margin_at(s, 0, limit);
  s->end = s->t;
  s->is_planned = s->is_measured = 1;
  s->is_away = 0;
}

static double tick_time(const model_state *s, int i) {
  return (s->count[i] * TIMINGS[i].numerator + TIMINGS[i].first) / TIMINGS[i].denominator;
}

/* Marks the clocks that are due, and only once. Returns whether a block has anything to do. */
static int strike(model_state *s, int is_cut_short) {
  int is_tick = is_triggered(s);
  s->next_tick = (double)INFINITY;
  for (int i = 0; i < @clock_count@; i++) {
    s->due[i] = tick_time(s, i) <= s->t + (is_cut_short ? 0 : SLACK) + s->t * ROUNDING;
    if (s->due[i]) s->count[i]++, s->instants_since_tick = 0;
    s->next_tick = fmin(s->next_tick, tick_time(s, i));
    is_tick |= i < CLOCKS && s->due[i];
  }
  return is_tick;
}

static void finish_instant(model_state *s, int has_jumped, int is_settled, int is_cut_short) {
  model_outputs ignored;
  s->instant = s->t;
  s->is_away = 0;
#if HAS_DELAYS
  const int order = pass_breaks(s);
  is_settled &= order == SMOOTH;
#endif
  if (has_jumped || !is_settled) resolve(s);
  for (int rounds = 0; strike(s, is_cut_short) && s->status != MODEL_FAULT; rounds++) {
    if (rounds > MOST_TICK_ROUNDS) fail(s, ENDLESS_TRIGGERS);
    tick(s);
    resolve(s);
    has_jumped = 1;
  }
#if HAS_DELAYS
  if (has_jumped || order < SMOOTH) note_break(s, has_jumped ? 1 : order + 1);
#endif
  s->is_leaving = 0;
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    if (f->margin > 4 * f->slack) f->margin -= f->slack, f->slack = 0;
    f->margin_before = fmax(0, f->margin);
    s->is_leaving |= f->slack >= ATOL;
  }
  fail(s, evaluate(s, &ignored));
  if (++s->instants_since_tick > MOST_INSTANTS) fail(s, PILE_UP);
  if (s->status == MODEL_OK && has_stopped(s)) s->status = MODEL_STOPPED;
}

/* Takes the planned step, and then the instant at its end, with new inputs if there are any. */
static void commit(model_state *s, const model_inputs *in) {
#if HAS_DELAYS
  if (s->end > s->instant) record(s);
#endif
  if (s->is_away) move_to(s, s->end);
  s->is_planned = 0;
  mend(s);
  const int is_settled = !settle(s);
  for (int i = 0; i < SURFACES && !s->is_measured; i++) s->surface[i].departure = 0;
  const int is_event = arrive(s);
  if (in) s->in = *in;
  finish_instant(s, is_event || in, is_settled, is_event && !in && s->t != s->next_tick && s->t != s->horizon);
}

static double next_instant(model_state *s) {
  if (!s->is_planned) plan(s);
  return s->end;
}

model_status model_init(model_state *s, const model_parameters *p, const model_inputs *in) {
  clear(s, sizeof *s);
  if (!adopt(s, p)) return s->status = MODEL_BAD_PARAMETER;
  s->in = *in;
  start(s);
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    s->side[i] = SHAPES[i].inside ? SHAPES[i].inside : (double)NAN;
    f->seen = (double)NAN;
    f->error = ATOL;
    f->crossed_at[0] = f->crossed_at[1] = f->crossed_at[2] = -(double)INFINITY;
  }
#if HAS_DELAYS
  for (int i = 0; i < DELAYS; i++) {
    double *const piece = piece_of(s, i, s->line[i].pieces++);
    piece[1] = LINES[i].seconds;
    piece[2] = s->delayed[i];
    s->line[i].last_input = (double)NAN;
  }
#endif
  finish_instant(s, 1, 1, 0);
  return s->status;
}

void model_expect(model_state *s, double t) { s->horizon = t; }

model_status model_feed(model_state *s, double t, const model_inputs *in) {
  if (!isfinite(t)) return MODEL_BAD_PARAMETER;
  s->horizon = t;
  while (s->status == MODEL_OK && s->instant < t && next_instant(s) < t) commit(s, 0);
  if (s->status != MODEL_OK) return s->status;
  if (s->is_planned) {
    if (s->end > t) s->end = fmax(t, s->instant), s->is_away = 1, s->is_measured = 0;
    commit(s, in);
  } else {
    enter_stage(s, s->instant, 0);
    s->in = *in;
    finish_instant(s, 1, 1, 0);
  }
  return s->status;
}

model_status model_observe(model_state *s, double t, model_outputs *out) {
  const double rounding = t * ROUNDING;
  while (s->status == MODEL_OK && t - s->instant > rounding && next_instant(s) <= t + rounding) commit(s, 0);
  if (s->status == MODEL_OK || s->status == MODEL_STOPPED) {
    const int is_inside = s->status == MODEL_OK && t - s->instant > rounding;
    if (s->is_planned) move_to(s, is_inside ? t : s->instant);
    s->is_away = s->is_planned || t != s->instant;
    if (s->is_away && !is_inside && s->status == MODEL_OK) enter_stage(s, t, 0);
    fail(s, evaluate(s, out));
  }
  if (s->status != MODEL_OK && s->status != MODEL_STOPPED) clear(out, sizeof *out);
  return s->status;
}

model_status model_tune(model_state *s, const model_parameters *p) {
  const model_inputs in = s->in;
  const double now = s->t;
  model_feed(s, now, &in);
  return adopt(s, p) ? model_feed(s, now, &in) : MODEL_BAD_PARAMETER;
}

model_status model_step(model_state *s, const model_inputs *in, model_outputs *out) {
  const double t = (double)s->ticks++ * STEP_NUMERATOR / STEP_DENOMINATOR;
  model_feed(s, t, in);
  return model_observe(s, t, out);
}
