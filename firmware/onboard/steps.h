// The control step, on the interrupt of timer 2. It runs with interrupts on, so the encoders and the port are still
// served, and a tick that finds it still at work can cut the power.
#pragma once
#include "bridges.h"
#include "motor.h"

// A change of parameters is made between steps, and may put them off by this many.
const uint8_t MOST_PUT_OFF = 1 + 4000 / PERIOD_US;
const uint16_t REHEARSAL_STEPS = 4 + 100000 / PERIOD_US;

static Motor motors[DRIVEN];
static bool hasSensors;
static uint16_t levels[MOTORS];
static glue_reading readings[DRIVEN];

static volatile Mode mode;
// Why it has halted.
static Status status;
static Report report;
static volatile bool isReportDue, isEndingDue;

static uint8_t laps;
static volatile uint8_t owed, mayOwe;
static volatile bool isBusy;
static uint16_t stepsToGo, reports;
// In µs.
static uint32_t busy, longestStep;

inline bool isStepping() { return mode == REHEARSING || mode == RUNNING; }

inline void enter(Mode next) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    cutPower();
    TIMSK2 = 0;
    mode = next;
  }
}

// The first reason latches.
void halt(Reason reason, uint16_t culprit, float measured) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (mode == HALTED || mode == BOOTED) return;
    isEndingDue = mode == RUNNING && reason != TOLD;
    enter(HALTED);
    status.reason = reason;
    status.culprit = culprit;
    status.measured = measured;
  }
}

inline void haltUnlessOk(uint8_t outcome) {
  if (outcome != GLUE_OK)
    halt(outcome == GLUE_STOPPED ? FINISHED : outcome == GLUE_FAULT ? FAILED_CHECK : REFUSED_VALUES, glue_fault());
}

inline void sense() {
  int32_t counts[MOTORS];
  readCounts(counts);
  if (hasSensors) takeLevels(levels);
  for (uint8_t m = 0; m < DRIVEN; m++) motors[m].read(counts, levels, readings[m]);
}

inline void actuate(const float *voltages) {
  int16_t duties[MOTORS] = {0};
  for (uint8_t m = 0; m < DRIVEN; m++) {
    if (magnitude(voltages[m]) >= magnitude(INFINITY)) halt(NOT_FINITE, m, voltages[m]);
    duties[motors[m].settings.channel] = motors[m].dutyFor(voltages[m]);
  }
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (mode == RUNNING) setDuties(duties);
  }
}

// A report is left out if the one before it is still being sent.
inline void takeReport() {
  const uint16_t number = reports++;
  if (isReportDue) return;
  report.sequence = number;
  report.busy = busy;
  report.longestStep = longestStep;
  glue_channels(report.channels);
  isReportDue = true;
}

inline void step() {
  const bool isReal = mode == RUNNING;
  // Arithmetic on zeros is quick, so a rehearsal makes believe that the motors turn.
  for (uint8_t m = 0; !isReal && m < DRIVEN; m++) ATOMIC_BLOCK(ATOMIC_RESTORESTATE) count(motors[m].settings.channel, 1);
  const uint32_t began = readBeats();
  sense();
  for (uint8_t m = 0; isReal && m < DRIVEN; m++) motors[m].check(m);
  float voltages[DRIVEN];
  const uint8_t outcome = glue_step(readings, voltages);
  if (outcome == GLUE_OK) actuate(voltages);
  if (isReal) haltUnlessOk(outcome);
  if (mode == RUNNING && stepsToGo-- == 0) {
    stepsToGo = REPORT_STEPS - 1;
    takeReport();
  }
  const uint32_t took = US_PER_BEAT * (readBeats() - began);
  busy += took;
  if (took > longestStep) longestStep = took;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    if (mode == REHEARSING && --stepsToGo == 0) enter(REHEARSED);
  }
}

// Interrupts are off before it and after it.
void takeOwedSteps() {
  isBusy = true;
  while (owed > 0 && isStepping()) {
    owed--;
    sei();
    step();
    cli();
  }
  mayOwe = 0;
  isBusy = false;
}

ISR(TIMER2_COMPA_vect) {
  if (++laps < TIMER_LAPS) return;
  laps = 0;
  owed++;
  if (!isBusy) takeOwedSteps();
  else if (owed > mayOwe) halt(OVERRUN);
}

inline void startTimers() {
  // PWM at 3.9 kHz. At the usual 490 Hz, every other duty of a 1 kHz loop would never reach the motor.
  TCCR1B = _BV(CS11);
  TCCR2A = _BV(WGM21);
  TCCR2B = TIMER_CLOCK;
  OCR2A = TIMER_TOP;
}

// Starts the controller from its first state, for a rehearsal or a run. The current sensors' zeros are their means
// since they were last read.
inline void startSteps(Mode next) {
  int32_t counts[MOTORS];
  takeLevels(levels);
  readCounts(counts);
  for (uint8_t m = 0; m < DRIVEN; m++) motors[m].start(counts, levels);
  memset(readings, 0, sizeof readings);
  const uint8_t outcome = glue_start(readings);
  if (next == RUNNING) haltUnlessOk(outcome);
  if (mode == HALTED) return;
  stepsToGo = next == RUNNING ? 0 : REHEARSAL_STEPS;
  busy = longestStep = reports = owed = 0;
  isReportDue = false;
  laps = TIMER_LAPS - 1;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    mode = next;
    TIFR2 = _BV(OCF2A);
    TIMSK2 = _BV(OCIE2A);
  }
}

// No step sees part of a change.
inline void applyValues() {
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    mayOwe = MOST_PUT_OFF;
    isBusy = true;
  }
  haltUnlessOk(glue_apply());
  ATOMIC_BLOCK(ATOMIC_FORCEON) takeOwedSteps();
}
