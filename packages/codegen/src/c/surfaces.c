/* Each switch is a surface, and keeps its side through a step. This part decides the sides, at an instant. */

enum { SLIDING = 1, RESTING = 2, DEPARTING = 1, DEPARTED = 2 };
enum { RELAPSES = @RELAPSES@, RETRY_INTERVAL = @RETRY_INTERVAL@, SHORT_STREAK = @SHORT_STREAK@, LONG_STREAK = @LONG_STREAK@ };
static const double EPSILON = 0x1p-52, ATOL = @atol@, RTOL = @rtol@;

static const struct {
  int rank;          /* How many others must be decided before it. */
  int stair, inside; /* For a bound of a stair, such as floor's: which stair, and on which side of the bound. */
  int is_timed;      /* Time alone moves it. */
  int first_kick, kicks;
  int anchor[2], slope[2]; /* The states that can be set so as to make the gap exactly 0, and its slope in them. */
} SHAPES[@surface_room@] = {
  @shapes@
};

/* The resets that the surfaces can set off. One that pins puts the state back on the surface, as a limit does. */
static const struct {
  int reset, pins;
} KICKS[@kick_room@] = {@kicks@};

/* The holds of each set of equations: those that the model needed when it was exported. */
static const unsigned char HOLDS[REGIMES][@surface_room@] = {
  @holds@
};

static double larger(double a, double b) { return a > b || isnan(a) ? a : b; }
static double side_of(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }
static int has_run_out(double margin, double before) { return margin < 0 || (margin == 0 && before > 0); }

static void measure(model_state *s) {
  find_gaps(s);
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    const double side = s->side[i];
    const double margin = s->hold[i] ? f->grip : side == 0 ? f->slack - fabs(f->gap) : f->slack + side * f->gap;
    if (!isnan(margin)) f->margin = fmin(fmax(margin, -1e100), 1e100);
    else f->margin = !s->hold[i] && isnan(f->gap) && (isnan(side) || SHAPES[i].inside) ? 1 : -1;
  }
}

/* The rate of one gap. It brings the errors of all up to date too. */
static double slope_of(model_state *s, int index) {
  find_slopes(s);
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    if (!s->hold[i]) f->error = ATOL + (isfinite(f->size) ? RTOL * f->size / 2 : 0);
  }
  return s->surface[index].slope;
}

/* Counts a crossing, and returns whether they have piled up: many in a row have swung by about the tolerance. */
static int count_crossing(model_state *s, model_surface *f) {
  const double interval = s->t - f->crossed_at[0];
  const double swing = interval <= 64 * EPSILON * fabs(s->t) ? 0 : fabs(f->slope) * interval / 4;
  f->crossed_at[2] = f->crossed_at[1];
  f->crossed_at[1] = f->crossed_at[0];
  f->crossed_at[0] = s->t;
  f->streak = swing <= @NEAR@ * f->error ? f->streak + 1 : 0;
  return f->streak >= (swing <= f->error ? SHORT_STREAK : LONG_STREAK);
}

static int is_entangled(const model_state *s, int j, int i) {
  return s->surface[j].crossed_at[0] >= s->surface[i].crossed_at[2];
}

/* Makes a gap exactly 0. Of two states, the faster has overshot, and is moved. */
static void snap(model_state *s, int i) {
  const int *const anchor = SHAPES[i].anchor;
  const int k = SHAPES[i].slope[1] && fabs(s->rate[anchor[1]]) > fabs(s->rate[anchor[0]]);
  if (SHAPES[i].slope[k]) s->x.all[anchor[k]] -= SHAPES[i].slope[k] * s->surface[i].gap;
}

/* Takes up the equations for the present holds, and returns whether there are any. */
static int enter_regime(model_state *s) {
  for (int regime = 0; regime < REGIMES; regime++) {
    int i = 0;
    while (i < SURFACES && HOLDS[regime][i] == s->hold[i]) i++;
    if (i < SURFACES) continue;
    s->regime = regime;
    return 1;
  }
  return 0;
}

/*
 * Holds the run on the chosen surfaces in this way, or with a way of 0 puts it at rest exactly on them.
 * Returns 0, with nothing changed, if that would not last.
 */
static int try_holding(model_state *s, const int *chosen, int way) {
  double x[@state_room@], side[@surface_room@];
  int hold[@surface_room@];
  const int regime = s->regime;
  for (int i = 0; i < STATES; i++) x[i] = s->x.all[i];
  for (int i = 0; i < SURFACES; i++) {
    side[i] = s->side[i];
    hold[i] = s->hold[i];
    if (chosen[i]) s->hold[i] = way;
    if (chosen[i] && !way) s->side[i] = 0;
  }
  int lasts = enter_regime(s);
  if (lasts) {
    for (int pass = 0; way && pass < 2; pass++) mend(s);
    for (int i = 0; !way && i < SURFACES; i++) {
      if (chosen[i]) measure(s), snap(s, i);
    }
    measure(s);
    if (!way) find_slopes(s);
    for (int i = 0; i < SURFACES; i++) {
      const model_surface *const f = &s->surface[i];
      if (chosen[i]) lasts &= way ? f->margin >= 0 : f->gap == 0 && f->slope == 0;
    }
  }
  for (int i = 0; lasts && !way && i < SURFACES; i++) {
    if (chosen[i]) s->surface[i].slack = 0;
  }
  if (lasts) return 1;
  for (int i = 0; i < STATES; i++) s->x.all[i] = x[i];
  for (int i = 0; i < SURFACES; i++) s->side[i] = side[i], s->hold[i] = hold[i];
  s->regime = regime;
  measure(s);
  return 0;
}

static int try_holding_one(model_state *s, int i, int way) {
  int chosen[@surface_room@] = {0};
  chosen[i] = 1;
  return try_holding(s, chosen, way);
}

/* A hold that is spent leaves to the side to which it leans. One that was knocked off is decided afresh. */
static void release(model_state *s, int i, int is_spent) {
  model_surface *const f = &s->surface[i];
  const double side = (is_spent || s->hold[i] != SLIDING) && isfinite(f->lean) ? side_of(f->lean) : 0;
  int is_released[@surface_room@] = {0};
  if (is_spent && side == 0) f->is_loose = 1;
  if (!is_spent) f->knocked = s->hold[i];
  s->hold[i] = 0;
  if (!enter_regime(s)) {
    for (int j = 0; j < SURFACES; j++) is_released[j] = s->hold[j], s->hold[j] = 0;
    s->regime = 0;
  }
  is_released[i] = 1;
  measure(s);
  for (int j = 0; j < SURFACES; j++) {
    if (!is_released[j]) continue;
    s->side[j] = j == i ? side : 0;
    s->surface[j].slack = s->surface[j].error;
    s->surface[j].seen = s->surface[j].gap;
  }
}

/* The first of a surface's resets that has fired at this instant, or -1. */
static int fired_kick(const model_state *s, int i, int or_is_on) {
  for (int k = 0; k < SHAPES[i].kicks; k++) {
    const int reset = KICKS[SHAPES[i].first_kick + k].reset;
    if (s->fired[reset] || (or_is_on && is_reset_on(s, reset))) return k;
  }
  return -1;
}

enum { NO_CHANGE, SIDES_CHANGED, HOLD_ENDED };

/* Puts right the sides of the lowest rank that has a wrong one, or ends a hold. Returns which it has done. */
static int decide_sides(model_state *s) {
  int rank = -1;
  measure(s);
  for (int i = 0; i < SURFACES && (rank < 0 || SHAPES[i].rank <= rank); i++) {
    model_surface *const f = &s->surface[i];
    if (s->hold[i]) {
      if (f->gap <= f->error) continue;
      release(s, i, 0);
      return HOLD_ENDED;
    }
    if (SHAPES[i].inside) {
      if (f->margin > 0 || !isfinite(f->lean) || f->lean == s->stair[SHAPES[i].stair]) continue;
      s->stair[SHAPES[i].stair] = f->lean;
      s->stair_error = fmax(s->stair_error, 2 * EPSILON * fabs(f->lean));
      rank = SHAPES[i].rank;
      continue;
    }
    /* What wraps round, as mod(t, 0.1) does, lands on 0 but for rounding. */
    const int is_zero = f->gap == 0 || fabs(f->gap) < s->stair_error * fabs(f->seen);
    const int has_landed = is_zero && f->seen != 0 && s->side[i] != 0;
    /* Putting the run on one surface stirs its neighbours, which must not set off their resets. */
    const int is_slight = SHAPES[i].kicks > 0 && fabs(f->gap) <= f->error && fabs(f->seen) <= f->error;
    /* A limit that has just put its state back must be ready again, however short the way was. */
    const int has_stirred = is_slight && !(has_landed && fired_kick(s, i, 0) >= 0);
    f->seen = f->gap;
    if (has_stirred && f->margin < 0) f->slack = fabs(f->gap);
    if (has_stirred || (f->margin >= 0 && !has_landed)) continue;
    s->side[i] = has_landed ? 0 : side_of(f->gap);
    f->slack = has_landed ? fabs(f->gap) : 0;
    f->heading = 0;
    rank = SHAPES[i].rank;
  }
  return rank >= 0 ? SIDES_CHANGED : NO_CHANGE;
}

/* Until nothing changes: the sides follow the gaps, and then limits, resets and memories follow the sides. */
static void settle_fully(model_state *s) {
  for (int rounds = 0; s->status != MODEL_FAULT; rounds++) {
    for (int passes = 0, change; s->status != MODEL_FAULT && (change = decide_sides(s)) != NO_CHANGE;) {
      passes = change == HOLD_ENDED ? 0 : passes + 1;
      if (passes > 2 * SURFACES + 100) fail(s, UNSETTLED);
    }
    if (!settle(s)) return;
    for (int k = 0; k < RESETS; k++) {
      if (is_reset_on(s, k)) s->fired[k] = s->has_fired = 1;
    }
    if (rounds > MOST_SETTLINGS) fail(s, UNSETTLED);
  }
}

/* At the end of a step: puts the run on the surfaces that it has reached. Returns whether there are any. */
static int arrive(model_state *s) {
  int is_reached[@surface_room@], was_held[@surface_room@], is_any = 0;
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    f->seen = s->is_measured ? f->gap : (double)NAN;
    is_any |= is_reached[i] = s->is_measured && (f->departure || has_run_out(f->margin, f->margin_before));
    was_held[i] = s->hold[i];
  }
  if (!is_any) return 0;
  slope_of(s, 0);
  evaluate(s, 0);
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    if (!is_reached[i] || s->hold[i] || SHAPES[i].inside || isnan(s->side[i] + f->gap)) continue;
    f->is_piled_up = count_crossing(s, f);
    /* A gap that has jumped across 0, as at a pole, was never on the surface. */
    if (!f->is_piled_up && fabs(f->gap) - f->slack > 1e-6 * fmax(1, f->margin_before)) continue;
    f->heading = f->departure ? f->departure : (int)(s->side[i] != 0 ? -s->side[i] : side_of(f->gap));
    snap(s, i);
    is_reached[i] = 2;
  }
  for (int i = 0; i < SURFACES; i++) {
    if (is_reached[i] && was_held[i] && s->hold[i]) release(s, i, 1);
  }
  measure(s);
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    if (is_reached[i] == 2) {
      s->side[i] = 0;
      f->slack = fabs(f->gap);
      if (f->departure) f->departing = DEPARTING;
    }
    f->departure = 0;
  }
  return 1;
}

/* With sides of 0, a corner of several surfaces may be an equilibrium. */
static int bring_to_rest(model_state *s, int i) {
  int crossed[@surface_room@] = {0}, all[@surface_room@] = {0}, has_more = 0;
  for (int j = 0; j < SURFACES; j++) {
    if (s->surface[j].departing) return 0;
    crossed[j] = is_entangled(s, j, i) && !SHAPES[j].inside;
    all[j] = crossed[j] || s->hold[j] == SLIDING;
    has_more |= all[j] && !crossed[j];
  }
  return try_holding(s, crossed, 0) || (has_more && try_holding(s, all, 0));
}

/* Crossings can spiral in on a corner that none of its surfaces can hold alone. */
static int hold_together(model_state *s, int i) {
  int piled[@surface_room@] = {0}, count = 0;
  for (int j = 0; j < SURFACES; j++) {
    count += piled[j] = is_entangled(s, j, i) && s->surface[j].streak > 1 && !s->hold[j] && !s->surface[j].is_loose;
  }
  return (count > 1 && try_holding(s, piled, SLIDING)) || bring_to_rest(s, i);
}

static double heading_at(model_state *s, int i) {
  const model_surface *const f = &s->surface[i];
  const double slope = slope_of(s, i);
  /* Another reset at this instant may have turned the run round, and then one here must not fire. */
  const int may_have_turned = SHAPES[i].kicks > 0 && s->has_fired && fired_kick(s, i, 0) < 0;
  if (fabs(slope) > 0 && (may_have_turned || !f->heading)) return side_of(slope);
  return f->heading ? f->heading : f->gap < 0 ? -1 : 1;
}

/* How fast the run goes onward if it takes this side. NaN if that makes it jump off the surface. */
static double push_from(model_state *s, int i, double side, double onward) {
  model_surface *const f = &s->surface[i];
  s->side[i] = side;
  f->slack = larger(f->slack, -side * f->gap);
  settle_fully(s);
  const double slope = slope_of(s, i);
  return fabs(f->gap) <= larger(f->slack, f->error) ? slope * onward : (double)NAN;
}

static int hold_on(model_state *s, int i, int way) { return !s->surface[i].is_loose && try_holding_one(s, i, way); }

/* Goes on through the surface, if it can. If it is turned back, it returns; and if it is turned back again, it is held. */
static void choose_side(model_state *s, int i) {
  model_surface *const f = &s->surface[i];
  const double onward = heading_at(s, i);
  const int is_piled_up = f->is_piled_up;
  const int is_worth_trying = is_piled_up && (f->streak < RETRY_INTERVAL || f->streak % RETRY_INTERVAL < 2);
  f->is_piled_up = f->heading = 0;
  if (f->departing) f->departing = DEPARTED;
  if (is_worth_trying && f->streak >= RELAPSES && bring_to_rest(s, i)) {
    settle_fully(s);
    return;
  }

  const double push = push_from(s, i, onward, onward);
  const int fired = fired_kick(s, i, 1);
  const int is_pinned = push > 0 && fired >= 0 && KICKS[SHAPES[i].first_kick + fired].pins;
  if (push < 0 || is_pinned || (push == 0 && fired >= 0)) {
    const double again = push_from(s, i, -onward, onward);
    if (fired >= 0 && (is_pinned || is_worth_trying)) hold_on(s, i, RESTING + fired);
    else if (again > 0) hold_on(s, i, SLIDING);
  }
  const int is_ended = is_worth_trying && (s->hold[i] || hold_on(s, i, SLIDING) || hold_together(s, i));
  if (is_piled_up && !is_ended && !s->hold[i]) f->slack = larger(f->slack, f->error);
  /* Blows that have piled up are too slight to end another hold. */
  for (int j = 0; is_ended && s->hold[i] && j < SURFACES; j++) {
    if (!s->hold[j] && s->surface[j].knocked > SLIDING) try_holding_one(s, j, s->surface[j].knocked);
  }
  if (s->hold[i] || is_ended) settle_fully(s);
  else measure(s);
}

/* A surface that the run is on, and does not stay on by itself, or -1. */
static int find_undecided(model_state *s) {
  for (int i = 0, has_slopes = 0; i < SURFACES; i++) {
    const model_surface *const f = &s->surface[i];
    if (s->side[i] != 0 || s->hold[i]) continue;
    if (f->gap != 0 || f->departing == DEPARTING || (has_slopes++ ? f->slope : slope_of(s, i)) != 0) return i;
  }
  return -1;
}

/* Decides what the run does at each surface that it is on: crosses, returns, stays, or is held. */
static void resolve(model_state *s) {
  settle_fully(s);
  for (int left = 4 * SURFACES + 20; left > 0; left--) {
    const int undecided = find_undecided(s);
    if (undecided >= 0) {
      choose_side(s, undecided);
      continue;
    }
    /* Of several holds that fail, the worst goes first, since that may save the others. */
    int worst = -1;
    for (int i = 0; i < SURFACES; i++) {
      if (s->hold[i] && s->surface[i].margin < (worst < 0 ? 0 : s->surface[worst].margin)) worst = i;
    }
    if (worst < 0) break;
    release(s, worst, 1);
    settle_fully(s);
  }
  for (int i = 0; i < SURFACES; i++) {
    model_surface *const f = &s->surface[i];
    f->heading = f->is_piled_up = f->departing = f->is_loose = f->knocked = 0;
  }
  clear(s->fired, sizeof s->fired);
  s->stair_error = s->has_fired = 0;
}
