// The serial port, at 115200 baud. Its interrupts take half the time of those of Serial, which a control step needs.
#pragma once
#include <Arduino.h>
#include <util/atomic.h>

// Bytes go in at the head. It is empty when the tail is there too.
struct Ring {
  volatile uint8_t bytes[64], head, tail;
};
static Ring incoming, outgoing;

const uint8_t PORT_ON = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);

inline uint8_t after(uint8_t at) { return (at + 1) % sizeof incoming.bytes; }

ISR(USART_RX_vect) {
  const uint8_t head = incoming.head;
  incoming.bytes[head] = UDR0;
  if (after(head) != incoming.tail) incoming.head = after(head);
}

ISR(USART_UDRE_vect) {
  const uint8_t tail = outgoing.tail;
  UDR0 = outgoing.bytes[tail];
  outgoing.tail = after(tail);
  if (after(tail) == outgoing.head) UCSR0B = PORT_ON;
}

inline void startPort() {
  UCSR0A = _BV(U2X0);
  UBRR0 = (F_CPU / 4 / 115200 - 1) / 2;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = PORT_ON;
}

inline bool hasByte() { return incoming.tail != incoming.head; }

inline uint8_t takeByte() {
  const uint8_t byte = incoming.bytes[incoming.tail];
  incoming.tail = after(incoming.tail);
  return byte;
}

// It waits for room.
inline void sendByte(uint8_t byte) {
  const uint8_t head = outgoing.head;
  while (after(head) == outgoing.tail) continue;
  outgoing.bytes[head] = byte;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    outgoing.head = after(head);
    UCSR0B = PORT_ON | _BV(UDRIE0);
  }
}
