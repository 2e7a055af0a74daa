// What every sketch does alike: it starts the board, takes frames, and keeps both watchdogs.
#pragma once
#include <avr/sleep.h>
#include <avr/wdt.h>

#include "bridges.h"
#include "frames.h"
#include "sensors.h"

// How long a command lasts, and how old the reading that it answers may be.
const uint32_t WATCHDOG_US = 250000;

static FrameReader reader;
static uint32_t commandedAt;

inline bool isRecent(uint32_t time) { return micros() - time < WATCHDOG_US; }
inline void noteCommand() { commandedAt = micros(); }
inline bool isHostSilent() { return !isRecent(commandedAt); }

// Cuts the power and takes the wiring of a hello. Returns whether this sketch can serve that host.
inline bool takeHello(const Hello &hello, uint8_t length, uint8_t protocol) {
  cutPower();
  const uint8_t named = length > sizeof(Hello) ? *(const uint8_t *)(&hello + 1) : PWM_DIRECTION;
  wiring = named < WIRINGS ? (Wiring)named : PWM_DIRECTION;
  return hello.protocol == protocol && wiring == named;
}

// The reply to a hello of this length.
template <typename Reply>
void sendInfo(const Reply &reply, uint8_t helloLength) {
  const struct {
    Reply reply;
    Wiring wiring;
  } whole = {reply, wiring};
  sendFrame(whole, sizeof reply + (helloLength > sizeof(Hello)));
}

inline void startBoard() {
  startBridges();
  startEncoders();
  startPort();
  // If the sketch itself hangs, the chip resets, which lets go of every pin.
  wdt_enable(WDTO_120MS);
  set_sleep_mode(SLEEP_MODE_IDLE);
}

// One byte a turn, so that no flood of them keeps the watchdog waiting. With none, it sleeps until any interrupt.
inline void serve(void (*answer)(const uint8_t *bytes, uint8_t length)) {
  wdt_reset();
  if (!hasByte()) {
    sleep_mode();
    return;
  }
  const uint8_t length = reader.take(takeByte());
  if (length >= sizeof(Header)) answer(reader.bytes, length);
}
