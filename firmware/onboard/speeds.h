// Speeds from the times of the encoders' edges. One count in a step of 1 ms would be 3.3 rad/s, at 1920 counts a turn.
// A speed is taken between two edges of the same kind, so an encoder whose four kinds are unevenly spaced adds no ripple.
#pragma once
#include "clock.h"
#include "diagram.h"
#include "sensors.h"

// Edge n lies between the counts n - 1 and n. The time is in beats.
struct Edge {
  uint16_t number;
  uint32_t time;
};

// The latest edge of each kind.
struct Edges {
  Edge ofKind[4];
};

const uint8_t NO_EDGE = 0xff;
// Where edges of a kind are further apart than this, the lag would do more harm than the ripple, so any kind serves.
const uint32_t LONGEST_SPAN = (PERIOD_US + 5000) / US_PER_BEAT;

static Edges edges[2];
// The kind of the latest edge, if one has come since the last step.
static uint8_t newestKinds[2];

ALWAYS_INLINE void count(uint8_t channel, int8_t step) {
  if (step == 0) return;
  const uint16_t number = (counters[channel] += step) + (step < 0);
  edges[channel].ofKind[newestKinds[channel] = number & 3] = {number, beatsNow()};
}

class Speedometer {
 public:
  void start(uint8_t channel) {
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
      before = edges[channel];
      newestKinds[channel] = NO_EDGE;
    }
    latest = before.ofKind[0];
    for (const Edge &edge : before.ofKind)
      if ((int32_t)(edge.time - latest.time) > 0) latest = edge;
    speed = 0;
  }

  // In counts a beat: the mean from an edge before the last step to the latest.
  float read(uint8_t channel) {
    uint8_t kind;
    Edge from;
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
      kind = newestKinds[channel];
      if (kind != NO_EDGE) {
        from = before.ofKind[kind];
        before = edges[channel];
        newestKinds[channel] = NO_EDGE;
      }
    }
    if (kind != NO_EDGE) {
      const Edge &to = before.ofKind[kind];
      if (to.time - from.time > LONGEST_SPAN) from = latest;
      latest = to;
      return speed = (int16_t)(to.number - from.number) / (float)(to.time - from.time);
    }
    // With no edge it has turned by less than a count, or by less than two on an uneven encoder.
    const float stillFor = readBeats() - latest.time;
    if (fabs(speed) * stillFor > 2) speed = copysign(2 / stillFor, speed);
    return speed;
  }

 private:
  Edges before;
  Edge latest;
  float speed;
};
