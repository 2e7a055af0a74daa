// How near the stack has come to the variables.
#pragma once
#include <Arduino.h>

#include "diagram.h"

// The stack grows down into this, which is the last of the variables. So a build fails if they leave it less room.
static uint8_t stackRoom[STACK_BYTES] __attribute__((section(".noinit")));
const uint8_t UNTOUCHED = 0xa5;

// The pointer goes past the array's end, which the compiler must not see.
inline uint8_t *stackFloor() {
  uint8_t *floor = stackRoom;
  asm("" : "+r"(floor));
  return floor;
}

inline void paintStack() {
  for (uint8_t *at = stackFloor(); at < (uint8_t *)SP; at++) *at = UNTOUCHED;
}

// A large frame may be written only in places, so this stops at the first byte that has changed.
inline uint16_t spareBytes() {
  const uint8_t *at = stackFloor();
  while (at < (uint8_t *)SP && *at == UNTOUCHED) at++;
  return at - stackFloor();
}
