// The protocol of a board that runs a controller. docs/firmware.md describes it.
#pragma once
#include "diagram.h"
#include "frames.h"

const uint8_t PROTOCOL = 0x81;

enum Type : uint8_t { ASK = 0x10, SET_MOTOR, REHEARSE, SET_VALUES, RUN, GO_ON, STOP, STATUS = 0x90, ENDING, REPORT };

// They follow in this order. Only a hello leads back, to GREETED.
enum Mode : uint8_t { BOOTED, GREETED, REHEARSING, REHEARSED, READY, RUNNING, HALTED };

enum Reason : uint8_t {
  TOLD,
  FINISHED,
  FAILED_CHECK,
  REFUSED_VALUES,
  NOT_FINITE,
  OVERRUN,
  SHORT_OF_MEMORY,
  HOST_SILENT,
  TOO_FAST,
  TOO_MUCH_CURRENT,
  STALLED,
  RUNAWAY,
};

// Duties are in steps of the PWM, and levels are of the current sensor, with 65536 for 5 V.
struct MotorSettings {
  uint8_t channel, mostDuty, highDuty;
  uint16_t mostLevel;
  uint32_t stallSteps;
  float radiansPerCount, dutyPerVolt, speedLimit, torquePerLevel;
};

struct SetMotor : Header {
  uint8_t motor;
  MotorSettings settings;
};
struct Value {
  uint16_t index;
  float value;
};
// As many values follow as the frame holds. With the last frame of a change, they all take effect.
struct SetValues : Header {
  uint8_t isLast;
};
// `basis` is the time in the packet that it answers.
struct Command : Header {
  uint32_t basis;
};

struct Identity : Info {
  uint32_t fingerprint;
};
// Times are in µs. `culprit` is a motor or a check, and `measured` the speed or the level that broke a limit.
struct Status : Header {
  uint32_t time;
  Mode mode;
  Reason reason;
  uint16_t culprit;
  float measured;
  uint32_t longestStep;
  uint16_t spareBytes;
};
// Its sequence counts the reports of the run, sent or not. `busy` is the time in all the steps before this one.
struct Report : Header {
  uint32_t time, busy, longestStep;
  float channels[CHANNELS];
};
