/* Runs @title@, and prints the CSV that `loopwire run` would. Exported by loopwire. Build it with: cc *.c -lm */
#include "@name@.h"

#include <stdio.h>
#include <stdlib.h>

static const double STOP = @stop@;
/* Two times that differ by less than this share are one instant. */
static const double ROUNDING = 0x1p-50;

/* The inputs hold from each time until the next. */
static const struct {
  double t;
  model_inputs in;
} CHANGES[] = {
  @changes@
};
static const unsigned long CHANGE_COUNT = sizeof CHANGES / sizeof *CHANGES;

/* With the fewest digits, from those that the type always holds, that read back to the same bits. */
static void print_number(const char *before, double value, int is_float) {
  char text[64];
  for (int digits = is_float ? 6 : 15; digits <= 17; digits++) {
    snprintf(text, sizeof text, "%.*g", digits, value == 0 ? 0 : value);
    if (is_float ? strtof(text, NULL) == (float)value : strtod(text, NULL) == value) break;
  }
  printf("%s%s", before, text);
}

static void print_row(double t, const model_outputs *out) {
  print_number("", t, 0);
  @columns@
  putchar('\n');
}

int main(void) {
  static model_state state;
  model_parameters parameters;
  model_outputs out;
  unsigned long coming = 1;
  model_defaults(&parameters);
  fputs(@header@, stdout);
  model_status status = model_init(&state, &parameters, &CHANGES[0].in);

#if HAS_EVENTS
  double t = 0;
  if (status == MODEL_STOPPED) status = MODEL_OK;
  for (double row = 0, is_last = 0; status == MODEL_OK && !is_last; row++) {
    t = row * @every_numerator@ / @every_denominator@;
    is_last = !(t < STOP * (1 - ROUNDING));
    if (is_last) t = STOP;
    for (; coming < CHANGE_COUNT && CHANGES[coming].t <= t * (1 + ROUNDING); coming++) {
      model_feed(&state, CHANGES[coming].t, &CHANGES[coming].in);
    }
    model_expect(&state, coming < CHANGE_COUNT && CHANGES[coming].t < STOP ? CHANGES[coming].t : STOP);
    status = model_observe(&state, t, &out);
    if (status != MODEL_OK) t = state.t;
    if (status == MODEL_OK || status == MODEL_STOPPED) print_row(t, &out);
  }
#else
  const unsigned long long steps_per_row = @steps_per_row@;
  double t = 0;
  for (unsigned long long step = 0, is_last = 0; status == MODEL_OK && !is_last; step++) {
    t = (double)step * @step_numerator@ / @step_denominator@;
    is_last = !(t < STOP * (1 - 1e-12));
    if (is_last) t = STOP;
    while (coming < CHANGE_COUNT && CHANGES[coming].t <= t * (1 + ROUNDING)) coming++;
    status = model_step(&state, &CHANGES[coming - 1].in, &out);
    if (status == MODEL_STOPPED || (status == MODEL_OK && (is_last || step % steps_per_row == 0))) print_row(t, &out);
  }
#endif

  if (status == MODEL_OK || status == MODEL_STOPPED) return fflush(stdout) == 0 && !ferror(stdout) ? 0 : 1;
  fprintf(stderr, "At t = %.12g s, %s\n", t, model_explain(&state));
  return status == MODEL_FAULT ? 1 : 2;
}
