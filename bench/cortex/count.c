/* Drives the robot on an emulated Cortex-M4F, and counts the instructions of each step of its controller. */
#include "robot.h"

#define REGISTER(address) (*(volatile unsigned long *)(address))
#define SYSTICK_VALUE REGISTER(0xE000E018)

/* With -icount shift=8 an instruction takes 256 ns, and SysTick counts down at 25 MHz. */
static const float TICKS_PER_INSTRUCTION = 6.4f;
enum { STACK_TOP = 0x400000, PAINTED_WORDS = 1024, PAINT = 0x5a5a5a5a };

static unsigned long long total;
static unsigned long steps, worst, deepest;

static robot_status take_step(robot_state *s, const robot_inputs *in, robot_outputs *out) {
  const int is_painted = steps % 100 == 0;
  volatile unsigned long *stack;
  __asm__ volatile("mov %0, sp" : "=r"(stack));
  for (int i = 1; is_painted && i <= PAINTED_WORDS; i++) stack[-i] = PAINT;
  const unsigned long before = SYSTICK_VALUE;
  const robot_status status = robot_step(s, in, out);
  const unsigned long ticks = (before - SYSTICK_VALUE) & 0xffffff;
  for (unsigned long i = 1; is_painted && i <= PAINTED_WORDS; i++) {
    if (*(stack - i) != PAINT && 4 * i > deepest) deepest = 4 * i;
  }
  steps++, total += ticks;
  if (ticks > worst) worst = ticks;
  return status;
}

typedef float plant_real;
#include "robot-loop.c"

/* A semihosting call. */
static void ask_host(int request, const void *argument) {
  register int r0 __asm__("r0") = request;
  register const void *r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

static void print(unsigned long number) {
  char text[16] = "", *at = text + 14;
  *at = ' ';
  do *--at = '0' + number % 10;
  while (number /= 10);
  ask_host(4, at);
}

/* One lap, of 20 s. It prints the mean and the most instructions of a step, and the worst distance in µm. */
static void drive_lap(loop *l) {
  double distance = 0;
  total = steps = worst = 0;
  while (steps < 20 / ROBOT_STEP - 0.5) {
    if (go_on(l) != ROBOT_OK) ask_host(0x18, 0);
    if (steps % 50 == 0) distance = fmax(distance, distance_at(l, steps * ROBOT_STEP));
  }
  print(total / steps / TICKS_PER_INSTRUCTION);
  print(worst / TICKS_PER_INSTRUCTION);
  print(1e6 * distance);
}

static __attribute__((noinline)) void run(void) {
  static loop l;
  start_loop(&l);
  drive_lap(&l);
  /* The path repeats, so the clock can be put on to an hour. The angles in it are then large. */
  l.controller.ticks = 3600 / ROBOT_STEP + 0.5;
  drive_lap(&l);
  print(sizeof l.controller);
  print(deepest);
}

static void reset(void) {
  REGISTER(0xE000ED88) |= 0xf << 20; /* The FPU. */
  REGISTER(0xE000E014) = 0xffffff;
  REGISTER(0xE000E010) = 5;
  run();
  ask_host(0x18, (void *)0x20026);
}

__attribute__((section(".vectors"), used)) static void (*const VECTORS[])(void) = {(void (*)(void))STACK_TOP, reset};
