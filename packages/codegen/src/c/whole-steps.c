#if HAS_DELAYS
/* Each delay is `length` steps, less a `lead` of under one. */
static const struct {
  unsigned long first, length;
  real lead;
} LINES[DELAYS] = {
  @lines@
};

#endif
/* Sets the time, which is `share` of the way through the step. */
static void enter_stage(model_state *s, real t, real share) {
  s->t = t;
#if HAS_TIMED
  derive_timed(s);
#endif
#if HAS_DELAYS
  for (int i = 0; i < DELAYS; i++) {
    const real way = LINES[i].lead + share;
    const real *const ends = s->past[LINES[i].first + (s->oldest[i] + (way > 1)) % LINES[i].length];
    s->delayed[i] = ends[0] + (way > 1 ? way - 1 : way) * (ends[1] - ends[0]);
  }
#else
  (void)share;
#endif
}
#if HAS_RATES

@integrate@
#endif
#if HAS_SETTLES

static void settle_fully(model_state *s) {
  for (int rounds = 0; settle(s) && s->status != MODEL_FAULT; rounds++) {
    if (rounds > MOST_SETTLINGS) fail(s, UNSETTLED);
  }
}
#endif
#if HAS_CLOCKS

/* In steps. */
static const struct {
  unsigned long period, first;
} TIMINGS[CLOCKS] = {@timings@};
#endif

/* Limits, resets and memories settle. Then each sampled block that is due takes its tick. */
static void take_instant(model_state *s) {
#if HAS_SETTLES
  settle_fully(s);
#endif
#if HAS_CLOCKS
  int is_due = @is_always_due@;
  for (int i = 0; i < CLOCKS; i++) {
    s->due[i] = s->wait[i] == 0;
    s->wait[i] = (s->due[i] ? TIMINGS[i].period : s->wait[i]) - 1;
    is_due |= s->due[i];
  }
#endif
#if HAS_TRIGGERS
  for (int rounds = 0; (@is_due@ || is_triggered(s)) && s->status != MODEL_FAULT; rounds++) {
    if (rounds > MOST_TICK_ROUNDS) fail(s, ENDLESS_TRIGGERS);
    tick(s);
    settle_fully(s);
#if HAS_CLOCKS
    for (int i = 0; i < CLOCKS; i++) is_due = s->due[i] = 0;
#endif
  }
#elif HAS_TICKS
#if HAS_CLOCKS
  if (!is_due) return;
#endif
  tick(s);
#if HAS_SETTLES
  settle_fully(s);
#endif
#endif
#if HAS_NO_INSTANTS
  (void)s;
#endif
}

static void move_on(model_state *s) {
  const real end = (real)++s->ticks * STEP_NUMERATOR / STEP_DENOMINATOR;
#if HAS_DELAYS
  real at_start[DELAYS], at_end[DELAYS];
  find_delayed(s, at_start);
#endif
#if HAS_RATES
  integrate(s, (real)MODEL_STEP, end);
#else
  enter_stage(s, end, 1);
#endif
#if HAS_DELAYS
  find_delayed(s, at_end);
#endif
#if HAS_MENDS
  mend(s);
#endif
#if HAS_SETTLES
  settle(s);
#endif
#if HAS_DELAYS
  for (int i = 0; i < DELAYS; i++) {
    real *const ends = s->past[LINES[i].first + s->oldest[i]];
    ends[0] = at_start[i];
    ends[1] = at_end[i];
    s->oldest[i] = (s->oldest[i] + 1) % LINES[i].length;
  }
  enter_stage(s, end, 0);
#endif
}

model_status model_init(model_state *s, const model_parameters *p, const model_inputs *in) {
  clear(s, sizeof *s);
  if (!adopt(s, p)) return s->status = MODEL_BAD_PARAMETER;
  s->in = *in;
  start(s);
#if HAS_CLOCKS
  for (int i = 0; i < CLOCKS; i++) s->wait[i] = TIMINGS[i].first;
#endif
#if HAS_DELAYS
  for (int i = 0; i < DELAYS; i++) {
    for (unsigned long k = 0; k < LINES[i].length; k++) {
      s->past[LINES[i].first + k][0] = s->past[LINES[i].first + k][1] = s->delayed[i];
    }
  }
#endif
  return MODEL_OK;
}

model_status model_tune(model_state *s, const model_parameters *p) {
  return adopt(s, p) ? s->status : MODEL_BAD_PARAMETER;
}

model_status model_step(model_state *s, const model_inputs *in, model_outputs *out) {
  if (s->status == MODEL_OK) {
    s->in = *in;
    take_instant(s);
    fail(s, evaluate(s, out));
#if HAS_STOPS
    if (s->status == MODEL_OK && has_stopped(s)) return s->status = MODEL_STOPPED;
#endif
  }
  if (s->status == MODEL_OK) move_on(s);
  else clear(out, sizeof *out);
  return s->status;
}
