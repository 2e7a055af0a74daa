// A frame is a payload and its CRC-32, stuffed by COBS so that it has no zero, between two zeros.
#pragma once
#include "port.h"

// Of those that come in.
const uint8_t LONGEST_FRAME = 40;

// The chip and the wire are both little-endian, and the chip pads nothing.
struct Header {
  uint8_t type;
  uint16_t sequence;
};

// Every protocol begins with these, so that a host can tell which one a board speaks. A hello may have one more byte,
// the wiring, and the reply then ends with the wiring that the board uses.
const uint8_t HELLO = 1, INFO = 0x81;
struct Hello : Header {
  uint8_t protocol;
};
struct Info : Header {
  uint8_t protocol, motors;
};

inline uint32_t crc32(const uint8_t *bytes, uint8_t length) {
  uint32_t crc = 0xffffffff;
  while (length--) {
    crc ^= *bytes++;
    for (uint8_t bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xedb88320 : crc >> 1;
  }
  return ~crc;
}

template <typename Packet>
void sendFrame(const Packet &packet, uint8_t length = sizeof(Packet)) {
  uint8_t frame[sizeof packet + 7];
  static_assert(sizeof frame <= 255, "A frame's distances are single bytes.");
  const uint32_t crc = crc32((const uint8_t *)&packet, length);
  memcpy(frame + 2, &packet, length);
  memcpy(frame + 2 + length, &crc, sizeof crc);
  // Each zero, and the byte before the payload, becomes the distance to the next zero.
  const uint8_t end = 2 + length + sizeof crc;
  frame[0] = frame[1] = frame[end] = 0;
  for (uint8_t at = end - 1, next = end; at > 0; at--) {
    if (frame[at] != 0) continue;
    frame[at] = next - at;
    next = at;
  }
  for (uint8_t at = 0; at <= end; at++) sendByte(frame[at]);
}

class FrameReader {
 public:
  uint8_t *const bytes = buffer + 1;

  // Returns the length of the payload in `bytes` if this byte ends a sound frame, and otherwise 0.
  uint8_t take(uint8_t byte) {
    if (byte != 0) {
      if (count < LONGEST_FRAME) buffer[count++] = byte;
      return 0;
    }
    const uint8_t end = count;
    count = 0;
    if (end == LONGEST_FRAME || end <= 1 + sizeof(uint32_t)) return 0;
    uint16_t at = 0;
    while (at < end) {
      const uint8_t distance = buffer[at];
      buffer[at] = 0;
      at += distance;
    }
    const uint8_t length = end - 1 - sizeof(uint32_t);
    const uint32_t crc = crc32(bytes, length);
    return at == end && memcmp(&crc, bytes + length, sizeof crc) == 0 ? length : 0;
  }

 private:
  uint8_t buffer[LONGEST_FRAME];
  uint8_t count = 0;
};
