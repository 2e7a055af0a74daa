/*
 * @title@
 *
 * Exported by loopwire: change the diagram, and not this file. C99, with nothing but math.h.
 *
 *   model_parameters p;
 *   model_defaults(&p);
 *   model_init(&state, &p, &inputs);
 *   every MODEL_STEP seconds: if (model_step(&state, &inputs, &outputs) != MODEL_OK) stop;
 *
 * The solver is @solver@.
#if HAS_EVENTS
 * It cuts a step at each switch, and slides or rests on one as the simulator does, so the work of a step varies.
#else
 * It never cuts a step: a limit or a reset acts at the end of the step in which it comes.
#endif
 */
#ifndef MODEL_H
#define MODEL_H

#ifdef __cplusplus
extern "C" {
#endif

/* In s. */
#define MODEL_STEP @step@

typedef @real@ model_real;

typedef enum {
  MODEL_OK,
  MODEL_STOPPED,      /* A block has ended the run. */
  MODEL_FAULT,        /* A signal is not finite, or a check has failed. It latches, and the outputs are 0. */
  MODEL_BAD_PARAMETER /* One is out of its range. */
} model_status;

typedef struct {
  @parameters@
} model_parameters;

typedef struct {
  @inputs@
} model_inputs;

typedef struct {
  @outputs@
} model_outputs;
#if HAS_EVENTS

/* A place at which something switches: where its gap is 0. */
typedef struct {
  double gap, grip, lean, slope, size;
  double margin, margin_before; /* Below 0, the side is out of date. */
  double slack;                 /* How far the run may stray to the wrong side. */
  double seen;                  /* The gap when the side was last decided. */
  double error;                 /* What the solver may make in the gap. */
  double crossed_at[3];         /* The latest first. */
  int streak, departure;
  int heading, is_piled_up, departing, is_loose, knocked; /* These last for one instant. */
} model_surface;
#endif

/* All that changes. A copy of it is a checkpoint. Read what you like, but write only through the functions. */
typedef struct {
  model_parameters p;
  model_inputs in;
#if HAS_RATES
  /* The continuous states. */
  union {
    struct {
      @continuous@
    } named;
    model_real all[@state_count@];
  } x;
#elif HAS_EVENTS
  struct {
    model_real all[1];
  } x;
#endif
#if HAS_STORES
  /* The sampled states, the held outputs and the memories. */
  struct {
    @stored@
  } z;
#endif
  unsigned long long ticks; /* The steps so far. Time comes from this, so it never drifts. */
  model_real t;             /* In s. */
  model_status status;
  int fault; /* Which reason model_explain gives. */

  /* The solver's own. */
  @workspace@
#if HAS_EVENTS
  double side[@surface_room@], stair[@surface_room@];
  int hold[@surface_room@]; /* 0, or 1 while it slides, or 2 + k while it rests against its reset k. */
  model_surface surface[@surface_room@];
  int regime, fired[@reset_room@], has_fired, is_leaving;
  double stair_error;
  double instant, end, horizon; /* The times of the last instant, of the planned step's end, and of the next input. */
  int is_planned, is_away, is_measured;
  long instants_since_tick;
  double start_x[@state_room@], start_rate[@state_room@];
  double count[@clock_count@], next_tick;
#if HAS_DELAYS
  /* The past of each delay's input: a ring of polynomials, and one of the breaks in it that are still to come out. */
  struct {
    long first_piece, pieces, first_break, breaks;
    double last_input;
  } line[@delay_count@];
  double piece[@history_length@][11], break_time[@history_length@];
  int break_order[@history_length@];
#endif
#elif HAS_DELAYS
  /* A ring for each delay, with its input at the start and at the end of each step. */
  unsigned long oldest[@delay_count@];
  model_real past[@history_length@][2];
#endif
} model_state;

/* The values that the diagram has. */
void model_defaults(model_parameters *p);

/* Starts at t = 0. First values may depend on the inputs. */
model_status model_init(model_state *s, const model_parameters *p, const model_inputs *in);

/* Changes the parameters between two steps. Values that are refused change nothing. */
model_status model_tune(model_state *s, const model_parameters *p);

/* Gives the outputs for these inputs, and then moves on by MODEL_STEP with the inputs held. The first call is at t = 0. */
model_status model_step(model_state *s, const model_inputs *in, model_outputs *out);
#if HAS_EVENTS

/* In place of model_step, for any times in order. Say when the inputs will next change, change them, and look.
   model_feed refuses a time that is NaN or infinite with MODEL_BAD_PARAMETER, and changes nothing. */
void model_expect(model_state *s, double t);
model_status model_feed(model_state *s, double t, const model_inputs *in);
model_status model_observe(model_state *s, double t, model_outputs *out);
#endif

/* Why the last status was MODEL_FAULT or MODEL_BAD_PARAMETER, with the name of the block. */
const char *model_explain(const model_state *s);

#ifdef __cplusplus
}
#endif

#endif
