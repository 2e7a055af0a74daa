/* @title@. Exported by loopwire. */
#include "@name@.h"

#include <math.h>

#ifdef __FAST_MATH__
#error "-ffast-math would remove the checks for NaN, and the compensation of sums."
#endif

typedef model_real real;

/* The step, as a fraction of a second. */
static const real STEP_NUMERATOR = @step_numerator@;
static const real STEP_DENOMINATOR = @step_denominator@;

enum { @counts@ };
enum { @faults@ };

@support@

/* ---- The diagram ---- */

void model_defaults(model_parameters *p) {
  @defaults@
}

@equations@

const char *model_explain(const model_state *s) {
  switch (s->fault) {
    @reasons@
    default: return "";
  }
}

/* ---- The solver ---- */

static void clear(void *memory, unsigned long bytes) {
  while (bytes > 0) ((unsigned char *)memory)[--bytes] = 0;
}

/* The first fault is the one that is kept. */
static void fail(model_state *s, int fault) {
  if (fault == 0 || s->status == MODEL_FAULT) return;
  s->status = MODEL_FAULT;
  s->fault = fault;
}

/* Returns whether the parameters are in their ranges, and have been taken. */
static int adopt(model_state *s, const model_parameters *p) {
  const int refusal = refusal_of(p);
  if (refusal != 0) {
    if (s->status != MODEL_FAULT) s->fault = refusal;
    return 0;
  }
  s->p = *p;
#if HAS_CONSTANTS
  derive_constants(s);
#endif
#if HAS_TIMED
  derive_timed(s);
#endif
  return 1;
}

@solver@
