// loopwire's firmware for an Arduino Uno: two H-bridges, two quadrature encoders and two current sensors.
// docs/firmware.md has the wiring and the protocol.
#include "board.h"

const uint8_t PROTOCOL = 1;

enum Type : uint8_t { READ = 2, DRIVE = 3, STATE = 0x82, RECEIPT = 0x83 };
enum Flag : uint8_t { GREETED = 1, TRIPPED = 2, REFUSED = 4 };

struct Drive : Header {
  uint32_t basis;
  int16_t duties[MOTORS];
};
struct Receipt : Header {
  uint8_t flags;
};
struct State : Receipt {
  uint32_t time;
  int32_t counts[MOTORS];
  uint16_t levels[MOTORS];
};

State state;
bool isGreeted, isTripped, isCommanded;
uint16_t lastSequence;

inline void count(uint8_t channel, int8_t step) { counters[channel] += step; }

// A command of all zeros is always obeyed. Any other must be in range, new, and an answer to a recent reading.
bool obey(const Drive &command) {
  const bool isNew = (int16_t)(command.sequence - lastSequence) > 0;
  bool isStop = true, isInRange = true;
  for (const int16_t duty : command.duties) {
    isStop &= duty == 0;
    isInRange &= duty >= -255 && duty <= 255;
  }
  if (!isStop && !(isGreeted && !isTripped && isNew && isInRange && isRecent(command.basis))) return false;
  if (isNew) {
    lastSequence = command.sequence;
    isTripped = false;
  }
  setDuties(command.duties);
  noteCommand();
  isCommanded = true;
  return true;
}

// A receipt is the start of a state.
void reply(Type type, uint16_t sequence, bool isRefused) {
  state.type = type;
  state.sequence = sequence;
  state.flags = (isGreeted ? GREETED : 0) | (isTripped ? TRIPPED : 0) | (isRefused ? REFUSED : 0);
  sendFrame(state, type == STATE ? sizeof(State) : sizeof(Receipt));
}

void answer(const uint8_t *bytes, uint8_t length) {
  const Header &header = *(const Header *)bytes;
  if (header.type == HELLO && length >= sizeof(Hello)) {
    isGreeted = takeHello(*(const Hello *)bytes, length, PROTOCOL);
    isTripped = false;
    lastSequence = header.sequence;
    Info info;
    info.type = INFO;
    info.sequence = header.sequence;
    info.protocol = PROTOCOL;
    info.motors = MOTORS;
    sendInfo(info, length);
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
  startBoard();
  startLevels();
}

void loop() {
  // This also releases a bridge that brakes at a duty of 0.
  if (isCommanded && isHostSilent()) {
    isTripped |= isPowered();
    isCommanded = false;
    cutPower();
  }
  serve(answer);
}
