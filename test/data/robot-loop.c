/*
 * The reference robot, written by hand from its equations, in a loop with the exported controller of flows/robot.json.
 * `plant_real` is the type of the plant's numbers. The includer defines it, and `take_step`.
 */
#include <math.h>

#include "robot.h"

enum { ANGLE_R, ANGLE_L, SPEED_R, SPEED_L, TORQUE_R, TORQUE_L, X, Y, THETA, PLANT_STATES };

typedef struct {
  double sum[PLANT_STATES];
  robot_state controller;
  robot_outputs out;
} loop;

static const plant_real r = 0.075, b = 0.2, d = 0.05, mc = 12, mw = 0.5, Ic = 0.35, Iw = 0.006, Im = 0.0008;
static const plant_real R = 2, L = 0.01, k = 0.8;
static const double PI = 3.141592653589793;

static void plant_rates(const plant_real *x, const robot_real *u, plant_real *rate) {
  const plant_real m = mc + 2 * mw, I = mc * d * d + 2 * mw * b * b + Ic + 2 * Im, g = r * r / (4 * b * b);
  const plant_real own = g * (m * b * b + I) + Iw, other = g * (m * b * b - I), det = own * own - other * other;
  const plant_real speed = r * (x[SPEED_R] + x[SPEED_L]) / 2, turn = r * (x[SPEED_R] - x[SPEED_L]) / (2 * b);
  const plant_real c = r * r * mc * d * turn / (2 * b);
  const plant_real right = x[TORQUE_R] - c * x[SPEED_L], left = x[TORQUE_L] + c * x[SPEED_R];
  for (int w = 0; w < 2; w++) {
    rate[ANGLE_R + w] = x[SPEED_R + w];
    rate[TORQUE_R + w] = (k * (plant_real)u[w] - R * x[TORQUE_R + w] - k * k * x[SPEED_R + w]) / L;
  }
  rate[SPEED_R] = (own * right - other * left) / det;
  rate[SPEED_L] = (own * left - other * right) / det;
  rate[X] = speed * (plant_real)cosf((float)x[THETA]);
  rate[Y] = speed * (plant_real)sinf((float)x[THETA]);
  rate[THETA] = turn;
}

static robot_inputs readings_of(const loop *l) {
  robot_inputs in;
  for (int w = 0; w < 2; w++) {
    in.angle[w] = (robot_real)l->sum[ANGLE_R + w];
    in.speed[w] = (robot_real)l->sum[SPEED_R + w];
    in.torque[w] = (robot_real)l->sum[TORQUE_R + w];
  }
  return in;
}

/* On the path x = 2 sin(pi t / 10), y = sin(pi t / 5), along it, and at its speed. */
static robot_status start_loop(loop *l) {
  robot_parameters p;
  l->sum[THETA] = PI / 4;
  l->sum[SPEED_R] = l->sum[SPEED_L] = sqrt(2) * PI / 5 / (double)r;
  const robot_inputs in = readings_of(l);
  robot_defaults(&p);
  return robot_init(&l->controller, &p, &in);
}

/* One step of the controller, and then one of the plant, by the midpoint rule. */
static robot_status go_on(loop *l) {
  const robot_inputs in = readings_of(l);
  const robot_status status = take_step(&l->controller, &in, &l->out);
  plant_real x[PLANT_STATES], rate[PLANT_STATES];
  for (int i = 0; i < PLANT_STATES; i++) x[i] = (plant_real)l->sum[i];
  plant_rates(x, l->out.voltage, rate);
  for (int i = 0; i < PLANT_STATES; i++) x[i] += (plant_real)(ROBOT_STEP / 2) * rate[i];
  plant_rates(x, l->out.voltage, rate);
  for (int i = 0; i < PLANT_STATES; i++) l->sum[i] += ROBOT_STEP * (double)rate[i];
  return status;
}

/* In m, from where the robot should be at time t. */
static double distance_at(const loop *l, double t) {
  return hypot(l->sum[X] - 2 * sin(PI * t / 10), l->sum[Y] - sin(PI * t / 5));
}
