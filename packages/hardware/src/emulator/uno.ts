import {
  adcConfig,
  AVRADC,
  AVRClock,
  avrInstruction,
  AVRIOPort,
  AVRTimer,
  AVRUSART,
  AVRWatchdog,
  clockConfig,
  CPU,
} from "avr8js";
import { PinState, portBConfig, portDConfig, timer0Config, timer1Config, usart0Config, watchdogConfig } from "avr8js";

export const HERTZ = 16e6;

const FLASH_BYTES = 32 * 1024;
const RAM_BYTES = 2048;
const SLEEP = 0x9588;

/** The program in an Intel HEX file. */
export function flashOf(hex: string): Uint16Array {
  const flash = new Uint8Array(FLASH_BYTES);
  for (const [, record] of hex.matchAll(/^:(\w+)/gm)) {
    const bytes = Buffer.from(record!, "hex");
    if (bytes[3] === 0) flash.set(bytes.subarray(4, 4 + bytes[0]!), bytes.readUInt16BE(1));
  }
  return new Uint16Array(flash.buffer);
}

/** An ATmega328P from its power-up, with the parts that the firmware uses. */
export class Uno {
  readonly cpu: CPU;
  readonly portB: AVRIOPort;
  readonly portD: AVRIOPort;
  readonly adc: AVRADC;
  readonly #usart: AVRUSART;
  readonly #incoming: number[] = [];
  #isAsleep = false;

  constructor(flash: Uint16Array, onByte: (byte: number) => void) {
    const cpu = (this.cpu = new CPU(flash, RAM_BYTES));
    [this.portB, this.portD, this.adc] = [
      new AVRIOPort(cpu, portBConfig),
      new AVRIOPort(cpu, portDConfig),
      new AVRADC(cpu, adcConfig),
    ];
    for (const config of [timer0Config, timer1Config]) new AVRTimer(cpu, config);
    new AVRWatchdog(cpu, watchdogConfig, new AVRClock(cpu, HERTZ, clockConfig));
    this.#usart = new AVRUSART(cpu, usart0Config, HERTZ);
    this.#usart.onByteTransmit = onByte;
    this.#usart.onRxComplete = () => this.#feed();
  }

  /** They arrive at the port's own speed. Until the firmware has opened it, they are lost. */
  receive(bytes: Uint8Array): void {
    if (!this.#usart.rxEnable) return;
    for (const byte of bytes) this.#incoming.push(byte);
    this.#feed();
  }

  /** By its number on the board, from 0 to 13. */
  isHigh(pin: number): boolean {
    return (pin < 8 ? this.portD.pinState(pin) : this.portB.pinState(pin - 8)) === PinState.High;
  }

  runUntil(cycles: number): void {
    const { cpu } = this;
    while (cpu.cycles < cycles) {
      if (this.#isAsleep) {
        // avr8js does not sleep, so the time until its next event is skipped here.
        const { nextClockEvent, pc } = cpu as unknown as { nextClockEvent: { cycles: number } | null; pc: number };
        if (cpu.nextInterrupt < 0)
          cpu.cycles = Math.max(cpu.cycles, Math.min(cycles, nextClockEvent?.cycles ?? cycles));
        cpu.tick();
        this.#isAsleep = cpu.pc === pc;
      } else {
        const isSleep = cpu.progMem[cpu.pc] === SLEEP;
        avrInstruction(cpu);
        if (isSleep) this.#isAsleep = true;
        else cpu.tick();
      }
    }
  }

  #feed(): void {
    if (this.#incoming.length > 0 && !this.#usart.rxBusy) this.#usart.writeByte(this.#incoming.shift()!);
  }
}
