/*
 * Speed baseline: Van der Pol at mu = 1000 or Robertson's kinetics, by SUNDIALS CVODE (BDF, with the exact Jacobian).
 * Arguments: "van-der-pol" or "robertson", rtol, atol, and how many times. Prints the mean seconds, and the first state at the end.
 */
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <time.h>

static int size;

static int rates(double t, N_Vector state, N_Vector rate, void *data) {
  const double *x = NV_DATA_S(state);
  double *dx = NV_DATA_S(rate);
  if (size == 2) {
    dx[0] = x[1];
    dx[1] = 1000 * (1 - x[0] * x[0]) * x[1] - x[0];
  } else {
    dx[0] = -0.04 * x[0] + 1e4 * x[1] * x[2];
    dx[2] = 3e7 * x[1] * x[1];
    dx[1] = -dx[0] - dx[2];
  }
  return 0;
}

static int slopes(double t, N_Vector state, N_Vector rate, SUNMatrix jacobian, void *data, N_Vector a, N_Vector b, N_Vector c) {
  const double *x = NV_DATA_S(state);
  if (size == 2) {
    SM_ELEMENT_D(jacobian, 0, 1) = 1;
    SM_ELEMENT_D(jacobian, 1, 0) = -2000 * x[0] * x[1] - 1;
    SM_ELEMENT_D(jacobian, 1, 1) = 1000 * (1 - x[0] * x[0]);
    return 0;
  }
  const double first[3] = {-0.04, 1e4 * x[2], 1e4 * x[1]}, last[3] = {0, 6e7 * x[1], 0};
  for (int j = 0; j < 3; j++) {
    SM_ELEMENT_D(jacobian, 0, j) = first[j];
    SM_ELEMENT_D(jacobian, 1, j) = -first[j] - last[j];
    SM_ELEMENT_D(jacobian, 2, j) = last[j];
  }
  return 0;
}

static double solve(SUNContext context, double rtol, double atol) {
  N_Vector state = N_VNew_Serial(size, context);
  N_VConst(0, state);
  NV_Ith_S(state, 0) = size == 2 ? 2 : 1;
  SUNMatrix matrix = SUNDenseMatrix(size, size, context);
  SUNLinearSolver linear = SUNLinSol_Dense(state, matrix, context);
  void *solver = CVodeCreate(CV_BDF, context);
  CVodeInit(solver, rates, 0, state);
  CVodeSStolerances(solver, rtol, atol);
  CVodeSetLinearSolver(solver, linear, matrix);
  CVodeSetJacFn(solver, slopes);
  CVodeSetMaxNumSteps(solver, -1);
  double t;
  if (CVode(solver, size == 2 ? 3000 : 1e5, state, &t, CV_NORMAL) < 0) exit(1);
  const double answer = NV_Ith_S(state, 0);
  CVodeFree(&solver);
  SUNLinSolFree(linear);
  SUNMatDestroy(matrix);
  N_VDestroy(state);
  return answer;
}

int main(int count, char **args) {
  SUNContext context;
  SUNContext_Create(NULL, &context);
  size = args[1][0] == 'v' ? 2 : 3;
  const int times = atoi(args[4]);
  double answer = 0;
  const clock_t start = clock();
  for (int k = 0; k < times; k++) answer = solve(context, atof(args[2]), atof(args[3]));
  printf("%.9f %.17g\n", (double)(clock() - start) / CLOCKS_PER_SEC / times, answer);
  return 0;
}
