// The H-bridges: PWM on D9 and D10, forward on D8 and D11, backward on D7 and D12. The LED on D13 shows their power.
// They are set through the registers, which is quick enough to do with interrupts off.
#pragma once
#include <Arduino.h>

const uint8_t MOTORS = 2;
const uint8_t FORWARD_1 = _BV(PB0), FORWARD_2 = _BV(PB3), BACKWARD_2 = _BV(PB4), LED = _BV(PB5);
const uint8_t BACKWARD_1 = _BV(PD7);

// From -255 to 255. No bridge has both of its direction pins high, even for a moment.
inline void setDuties(const int16_t *duties) {
  const int16_t first = duties[0], second = duties[1];
  OCR1A = abs(first);
  OCR1B = abs(second);
  // The timer takes a new duty only at the end of its period, so for 0 it is taken off the pin.
  TCCR1A = _BV(WGM10) | (first ? _BV(COM1A1) : 0) | (second ? _BV(COM1B1) : 0);
  if (first >= 0) PORTD &= ~BACKWARD_1;
  PORTB = (first > 0 ? FORWARD_1 : 0) | (second > 0 ? FORWARD_2 : second < 0 ? BACKWARD_2 : 0) |
          (first || second ? LED : 0);
  if (first < 0) PORTD |= BACKWARD_1;
}

inline void cutPower() {
  const int16_t none[MOTORS] = {0};
  setDuties(none);
}

inline bool isPowered() { return PORTB & LED; }

inline void startBridges() {
  cutPower();
  for (uint8_t pin = 7; pin <= 13; pin++) pinMode(pin, OUTPUT);
}
