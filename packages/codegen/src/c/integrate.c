/* One step of @solver@, of length h, from the states and their rates at s->t. */
static void integrate(model_state *s, real h, real end) {
  real *const x = s->x.all;
  real @arrays@;
  @stages@
}
