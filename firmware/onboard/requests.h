// What the host may ask, and when.
#pragma once
#include "board.h"
#include "stack.h"
#include "steps.h"

// A rehearsal must leave this much for the encoders, the link, and what it did not meet.
const uint32_t MOST_STEP_US = PERIOD_US * MOST_LOAD_PERCENT / 100;
const uint16_t LEAST_SPARE_BYTES = 96;

// A bit for each motor.
static uint8_t motorsSet;
static uint32_t lastBasis;

inline void sendStatus(Type type, uint16_t sequence) {
  Status copy;
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    copy = status;
    copy.mode = mode;
    copy.longestStep = longestStep;
  }
  copy.type = type;
  copy.sequence = sequence;
  copy.time = micros();
  sendFrame(copy);
}

inline void greet(const Hello &hello, uint8_t length) {
  // No step may run while the wiring changes.
  enter(BOOTED);
  if (takeHello(hello, length, PROTOCOL)) mode = GREETED;
  isReportDue = isEndingDue = false;
  motorsSet = 0;
  status = {};
  Identity identity;
  identity.type = INFO;
  identity.sequence = hello.sequence;
  identity.protocol = PROTOCOL;
  identity.motors = DRIVEN;
  identity.fingerprint = FINGERPRINT;
  sendInfo(identity, length);
}

inline void setMotor(const SetMotor &request) {
  if (mode != GREETED || request.motor >= DRIVEN || request.settings.channel >= MOTORS) return;
  motors[request.motor].settings = request.settings;
  motorsSet |= 1 << request.motor;
}

inline void rehearse() {
  if (mode != GREETED || motorsSet != (1 << DRIVEN) - 1) return;
  // Their interrupts take time, so the current sensors are read only where there are some.
  hasSensors = false;
  for (const Motor &motor : motors) hasSensors |= motor.hasSensor();
  hasSensors ? startLevels() : stopLevels();
  startSteps(REHEARSING);
}

// Only this leads to READY.
inline void judgeRehearsal() {
  status.spareBytes = spareBytes();
  if (status.spareBytes < LEAST_SPARE_BYTES) halt(SHORT_OF_MEMORY);
  else if (longestStep > MOST_STEP_US) halt(OVERRUN);
  else mode = READY;
}

inline void setValues(const SetValues &request, uint8_t count) {
  if (mode != GREETED && mode != RUNNING) return;
  for (const Value *value = (const Value *)(&request + 1); count-- > 0; value++)
    if (value->index < VALUES) glue_stage(value->index, value->value);
  if (request.isLast && mode == RUNNING) applyValues();
}

inline void run(const Command &command) {
  if (mode != READY || !isRecent(command.basis)) return;
  lastBasis = command.basis;
  noteCommand();
  startSteps(RUNNING);
}

// Only an answer to a new and recent report counts, so a link that has failed either way stops the motors.
inline void goOn(const Command &command) {
  if ((int32_t)(command.basis - lastBasis) <= 0 || !isRecent(command.basis)) return;
  lastBasis = command.basis;
  noteCommand();
}

inline void answer(const uint8_t *bytes, uint8_t length) {
  const Header &header = *(const Header *)bytes;
  const uint8_t type = header.type;
  if (type == HELLO && length >= sizeof(Hello)) return greet(*(const Hello *)bytes, length);
  if (type == GO_ON && length == sizeof(Command)) return goOn(*(const Command *)bytes);

  if (type == STOP) halt(TOLD);
  else if (type == SET_MOTOR && length == sizeof(SetMotor)) setMotor(*(const SetMotor *)bytes);
  else if (type == REHEARSE) rehearse();
  else if (type == SET_VALUES && length % sizeof(Value) == sizeof(SetValues))
    setValues(*(const SetValues *)bytes, length / sizeof(Value));
  else if (type == RUN && length == sizeof(Command)) run(*(const Command *)bytes);
  else if (type != ASK) return;
  sendStatus(STATUS, header.sequence);
}
