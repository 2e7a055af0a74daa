// One motor of the drive: its units, and the checks that the host makes for a serial drive.
#pragma once
#include "glue.h"
#include "packets.h"
#include "speeds.h"

// An encoder that rests on an edge flickers by this many counts.
const int8_t FLICKER = 2;

// Stops the run. It is in steps.h.
void halt(Reason reason, uint16_t culprit = 0, float measured = 0);

// The bits of a float without its sign. They are in the order of the sizes, and much quicker to compare.
ALWAYS_INLINE uint32_t magnitude(float value) {
  const union {
    float value;
    uint32_t bits;
  } both = {value};
  return both.bits & 0x7fffffff;
}

class Motor {
 public:
  MotorSettings settings;

  bool hasSensor() const { return settings.mostLevel != 0; }

  // Both lists are by channel, and taken with the power off.
  void start(const int32_t *counts, const uint16_t *levels) {
    origin = counts[settings.channel];
    restingLevel = levels[settings.channel];
    radiansPerSecond = 1e6 / US_PER_BEAT * settings.radiansPerCount;
    restingAt = stalledFor = opposedFor = duty = 0;
    speedometer.start(settings.channel);
  }

  void read(const int32_t *counts, const uint16_t *levels, glue_reading &reading) {
    turned = (uint32_t)counts[settings.channel] - origin;
    level = hasSensor() ? (int32_t)levels[settings.channel] - restingLevel : 0;
    speed = speedometer.read(settings.channel) * radiansPerSecond;
    reading.speed = speed;
    if (USES_ANGLE) reading.angle = turned * settings.radiansPerCount;
    if (USES_TORQUE) reading.torque = level * settings.torquePerLevel;
  }

  // Judges the last reading, under the duty that has been on since the one before.
  void check(uint8_t index) {
    if (magnitude(speed) > magnitude(settings.speedLimit)) halt(TOO_FAST, index, speed);
    if (labs(level) > settings.mostLevel) halt(TOO_MUCH_CURRENT, index, level);

    // Time under a low voltage takes from the count, so that a brief dip does not start it anew.
    const bool isHigh = duty > settings.highDuty;
    if (labs(turned - restingAt) > FLICKER) restingAt = turned, stalledFor = 0;
    else if (isHigh) stalledFor++;
    else if (stalledFor > 0) stalledFor--;
    if (stalledFor >= settings.stallSteps) halt(STALLED, index);

    // A motor that is being braked turns against its voltage too, but it slows.
    const bool isOpposed = isHigh && magnitude(speed) != 0 && (bool)signbit(speed) != isBackward;
    if (!isOpposed || opposedFor == 0 || fabs(speed) < 0.9 * opposingSpeed) opposedFor = 0, opposingSpeed = fabs(speed);
    if (isOpposed && ++opposedFor >= settings.stallSteps) halt(RUNAWAY, index);
  }

  int16_t dutyFor(float voltage) {
    const float wanted = voltage * settings.dutyPerVolt;
    const int16_t size = magnitude(wanted) < magnitude(256) ? lround(fabs(wanted)) : 256;
    isBackward = signbit(voltage);
    duty = min(size, settings.mostDuty);
    return signbit(wanted) ? -duty : duty;
  }

 private:
  Speedometer speedometer;
  // In counts.
  int32_t origin, turned, restingAt;
  int32_t level;
  uint16_t restingLevel;
  // In rad/s. The first is that of one count a beat.
  float radiansPerSecond, speed, opposingSpeed;
  // In steps.
  uint32_t stalledFor, opposedFor;
  // Without its sign.
  uint8_t duty;
  bool isBackward;
};
