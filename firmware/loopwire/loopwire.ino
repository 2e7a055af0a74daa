// loopwire's firmware for an Arduino Uno: two H-bridges, two quadrature encoders and two current sensors.
// docs/firmware.md has the wiring and the protocol.
#include <avr/sleep.h>
#include <avr/wdt.h>

#include "frames.h"
#include "sensors.h"

const uint8_t PROTOCOL = 1;
const uint8_t MOTORS = 2;
// How long a command lasts, and how old the reading that it answers may be.
const uint32_t WATCHDOG_US = 250000;

enum Type : uint8_t { HELLO = 1, READ = 2, DRIVE = 3, INFO = 0x81, STATE = 0x82, RECEIPT = 0x83 };
enum Flag : uint8_t { GREETED = 1, TRIPPED = 2, REFUSED = 4 };

struct Bridge {
  uint8_t pwm, forward, backward;
};
const Bridge BRIDGES[MOTORS] = {{9, 8, 7}, {10, 11, 12}};

// The chip and the wire are both little-endian, and the chip pads nothing.
struct Header {
  uint8_t type;
  uint16_t sequence;
};
struct Hello : Header {
  uint8_t protocol;
};
struct Drive : Header {
  uint32_t basis;
  int16_t duties[MOTORS];
};
struct Info : Header {
  uint8_t protocol, motors;
};
struct Receipt : Header {
  uint8_t flags;
};
struct State : Receipt {
  uint32_t time;
  int32_t counts[MOTORS];
  uint16_t levels[MOTORS];
};

FrameReader reader;
State state;
bool isGreeted, isTripped, isPowered;
uint16_t lastSequence;
uint32_t commandedAt;

void setDuties(const int16_t *duties) {
  isPowered = false;
  for (uint8_t m = 0; m < MOTORS; m++) {
    const int16_t duty = duties[m];
    digitalWrite(duty > 0 ? BRIDGES[m].backward : BRIDGES[m].forward, LOW);
    digitalWrite(duty > 0 ? BRIDGES[m].forward : BRIDGES[m].backward, duty != 0);
    analogWrite(BRIDGES[m].pwm, abs(duty));
    isPowered |= duty != 0;
  }
  digitalWrite(LED_BUILTIN, isPowered);
}

void cutPower() {
  const int16_t none[MOTORS] = {0};
  setDuties(none);
}

// A command of all zeros is always obeyed. Any other must be in range, new, and an answer to a recent reading.
bool obey(const Drive &command) {
  const bool isNew = (int16_t)(command.sequence - lastSequence) > 0;
  bool isStop = true, isInRange = true;
  for (const int16_t duty : command.duties) {
    isStop &= duty == 0;
    isInRange &= duty >= -255 && duty <= 255;
  }
  const bool isRecent = micros() - command.basis < WATCHDOG_US;
  if (!isStop && !(isGreeted && !isTripped && isNew && isInRange && isRecent)) return false;
  if (isNew) {
    lastSequence = command.sequence;
    isTripped = false;
  }
  setDuties(command.duties);
  commandedAt = micros();
  return true;
}

// A receipt is the start of a state.
void reply(Type type, uint16_t sequence, bool isRefused) {
  state.type = type;
  state.sequence = sequence;
  state.flags = (isGreeted ? GREETED : 0) | (isTripped ? TRIPPED : 0) | (isRefused ? REFUSED : 0);
  sendFrame(&state, type == STATE ? sizeof(State) : sizeof(Receipt));
}

void answer(const uint8_t *bytes, uint8_t length) {
  const Header &header = *(const Header *)bytes;
  if (header.type == HELLO && length >= sizeof(Hello)) {
    cutPower();
    isGreeted = ((const Hello *)bytes)->protocol == PROTOCOL;
    isTripped = false;
    lastSequence = header.sequence;
    Info info;
    info.type = INFO;
    info.sequence = header.sequence;
    info.protocol = PROTOCOL;
    info.motors = MOTORS;
    sendFrame(&info, sizeof info);
  } else if (header.type == READ && length == sizeof(Header)) {
    takeLevels(state.levels);
    state.time = micros();
    readCounts(state.counts);
    reply(STATE, header.sequence, false);
  } else if (header.type == DRIVE && length == sizeof(Drive)) {
    reply(RECEIPT, header.sequence, !obey(*(const Drive *)bytes));
  }
}

void setup() {
  cutPower();
  for (const Bridge &bridge : BRIDGES) {
    pinMode(bridge.pwm, OUTPUT);
    pinMode(bridge.forward, OUTPUT);
    pinMode(bridge.backward, OUTPUT);
  }
  pinMode(LED_BUILTIN, OUTPUT);
  startSensors();
  Serial.begin(115200);
  // If this program itself hangs, the chip resets, which lets go of every pin.
  wdt_enable(WDTO_120MS);
  set_sleep_mode(SLEEP_MODE_IDLE);
}

void loop() {
  wdt_reset();
  if (isPowered && micros() - commandedAt >= WATCHDOG_US) {
    cutPower();
    isTripped = true;
  }
  // One byte a turn, so that no flood of them keeps the watchdog waiting. Any interrupt ends the sleep.
  if (!Serial.available()) {
    sleep_mode();
    return;
  }
  const uint8_t length = reader.take(Serial.read());
  if (length >= sizeof(Header)) answer(reader.bytes, length);
}
