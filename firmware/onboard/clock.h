// The Arduino core's clock. A call of micros() would double the time of an encoder's interrupt.
#pragma once
#include <Arduino.h>

#define ALWAYS_INLINE inline __attribute__((always_inline))

extern "C" volatile unsigned long timer0_overflow_count;

const uint8_t US_PER_BEAT = 4;

// Interrupts must be off.
ALWAYS_INLINE uint32_t beatsNow() {
  uint32_t laps = timer0_overflow_count;
  const uint8_t beats = TCNT0;
  if (TIFR0 & _BV(TOV0) && beats < 255) laps++;
  return laps << 8 | beats;
}

// Interrupts must be on.
inline uint32_t readBeats() {
  cli();
  const uint32_t beats = beatsNow();
  sei();
  return beats;
}
