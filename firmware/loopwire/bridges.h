// The H-bridges: PWM on D9 and D10, forward on D8 and D11, backward on D7 and D12. The LED on D13 shows their power.
// They are set through the registers, which is quick enough to do with interrupts off.
#pragma once
#include <Arduino.h>
#include <util/atomic.h>

const uint8_t MOTORS = 2;
const uint8_t PWM_1 = _BV(PB1), PWM_2 = _BV(PB2);
const uint8_t FORWARD_1 = _BV(PB0), FORWARD_2 = _BV(PB3), BACKWARD_2 = _BV(PB4), LED = _BV(PB5);
const uint8_t BACKWARD_1 = _BV(PD7);

// The host names the wiring in its hello. The first two get the same signals, and differ in the bridge.
enum Wiring : uint8_t { PWM_DIRECTION, ENABLE_INPUTS, TWO_PWM, WIRINGS };

static Wiring wiring;
// The forward and backward pins that are high in the on time. Each has the bit that it has in its port.
static volatile uint8_t onPins;

// With TWO_PWM the bridge has no PWM pin, and the timers have too few outputs for its inputs. So these follow D9 and D10:
// in the off time both are high, which brakes.
inline __attribute__((always_inline)) void followPwm() {
  const uint8_t pwm = PINB;
  uint8_t high = onPins;
  if (!(pwm & PWM_1)) high |= FORWARD_1 | BACKWARD_1;
  if (!(pwm & PWM_2)) high |= FORWARD_2 | BACKWARD_2;
  PORTB = high & ~BACKWARD_1;
  if (high & BACKWARD_1) PORTD |= BACKWARD_1;
  else PORTD &= ~BACKWARD_1;
}

ISR(PCINT0_vect) { followPwm(); }

inline void setPwm(int16_t first, int16_t second) {
  OCR1A = abs(first);
  OCR1B = abs(second);
  // The timer takes a new duty only at the end of its period, so for 0 it is taken off the pin.
  TCCR1A = _BV(WGM10) | (first ? _BV(COM1A1) : 0) | (second ? _BV(COM1B1) : 0);
}

// From -255 to 255. Except with TWO_PWM, no bridge has both of its direction pins high, even for a moment.
inline void setDuties(const int16_t *duties) {
  const int16_t first = duties[0], second = duties[1];
  const uint8_t high = (first > 0 ? FORWARD_1 : 0) | (second > 0 ? FORWARD_2 : second < 0 ? BACKWARD_2 : 0) |
                       (first || second ? LED : 0);
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    setPwm(first, second);
    if (wiring == TWO_PWM) {
      onPins = high | (first < 0 ? BACKWARD_1 : 0);
      PCICR |= _BV(PCIE0);
      followPwm();
    } else {
      if (first >= 0) PORTD &= ~BACKWARD_1;
      PORTB = high;
      if (first < 0) PORTD |= BACKWARD_1;
    }
  }
}

// Every pin goes low, whatever the wiring.
inline void cutPower() {
  ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
    PCICR &= ~_BV(PCIE0);
    setPwm(0, 0);
    PORTB = 0;
    PORTD &= ~BACKWARD_1;
  }
}

inline bool isPowered() { return PORTB & LED; }

inline void startBridges() {
  cutPower();
  PCMSK0 = PWM_1 | PWM_2;
  for (uint8_t pin = 7; pin <= 13; pin++) pinMode(pin, OUTPUT);
}
