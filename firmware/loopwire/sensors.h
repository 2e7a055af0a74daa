// The encoders on D2, D3 and D4, D5, and the current sensors on A0 and A1. Interrupts read them all.
#pragma once
#include <Arduino.h>
#include <util/atomic.h>

// Unsigned, so that they wrap round.
static volatile uint32_t counters[2];
static volatile uint32_t levelSums[2];
static volatile uint16_t levelCounts[2];
static uint8_t lastPins;

// By (old B, old A, new B, new A). A leads B when the count rises. A change of both says nothing.
static const int8_t STEPS[16] = {0, 1, -1, 0, -1, 0, 0, 1, 1, 0, 0, -1, 0, -1, 1, 0};

// Each sketch defines this, and adds `step` to the channel's counter in it. It is called with interrupts off.
inline void count(uint8_t channel, int8_t step);

ISR(PCINT2_vect) {
  const uint8_t pins = PIND >> 2;
  count(0, STEPS[(lastPins & 3) << 2 | (pins & 3)]);
  count(1, STEPS[(lastPins & 12) | (pins >> 2 & 3)]);
  lastPins = pins;
}

// 4,800 samples a second of each, so that their mean is free of the PWM's ripple.
ISR(ADC_vect) {
  const uint8_t m = ADMUX & 1;
  if (levelCounts[m] == 0x4000) levelSums[m] = levelCounts[m] = 0;
  levelSums[m] += ADC;
  levelCounts[m]++;
  ADMUX ^= 1;
  ADCSRA |= _BV(ADSC);
}

inline void startEncoders() {
  for (uint8_t pin = 2; pin <= 5; pin++) pinMode(pin, INPUT_PULLUP);
  lastPins = PIND >> 2;
  PCMSK2 = 0b111100;
  PCICR |= _BV(PCIE2);
}

inline void startLevels() {
  ADMUX = _BV(REFS0);
  ADCSRA |= _BV(ADIE) | _BV(ADSC);
}

inline void stopLevels() { ADCSRA &= ~_BV(ADIE); }

inline void readCounts(int32_t *counts) {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    counts[0] = counters[0];
    counts[1] = counters[1];
  }
}

// The means since the last call, with 65536 for 5 V. One that has no new sample is left as it was.
inline void takeLevels(uint16_t *levels) {
  for (uint8_t m = 0; m < 2; m++) {
    uint32_t sum;
    uint16_t count;
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
      sum = levelSums[m];
      count = levelCounts[m];
      levelSums[m] = levelCounts[m] = 0;
    }
    if (count > 0) levels[m] = 64 * sum / count;
  }
}
