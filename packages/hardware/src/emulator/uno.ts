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
import { PinState, portBConfig, portDConfig, timer0Config, timer1Config, timer2Config } from "avr8js";
import { usart0Config, watchdogConfig } from "avr8js";
import { ModelError } from "@loopwire/core";

export const HERTZ = 16e6;

const FLASH_BYTES = 32 * 1024;
const RAM_BYTES = 2048;
const SLEEP = 0x9588;

/** In UCSRA: a byte has come, and there is room for one to go. A program cannot write either. */
const [RXC, UDRE] = [0x80, 0x20];
const RECEIVED = {
  address: usart0Config.rxCompleteInterrupt,
  flagRegister: usart0Config.UCSRA,
  flagMask: RXC,
  enableRegister: usart0Config.UCSRB,
  enableMask: 0x80,
  constant: true,
};

/** The program in an Intel HEX file. */
export function flashOf(hex: string): Uint16Array {
  const flash = new Uint8Array(FLASH_BYTES);
  const records = [...hex.matchAll(/^:(\w+)/gm)].map(([, record]) => Buffer.from(record!, "hex"));
  const isSound = (bytes: Buffer): boolean =>
    bytes.length === 5 + bytes[0]! && bytes.reduce((sum, byte) => sum + byte, 0) % 256 === 0;
  if (records.at(-1)?.[3] !== 1 || !records.every(isSound))
    throw new ModelError("expected a whole Intel HEX file, such as the .ino.hex of a built sketch.");
  for (const bytes of records.filter((record) => record[3] === 0)) {
    const [address, data] = [bytes.readUInt16BE(1), bytes.subarray(4, -1)];
    if (address + data.length > FLASH_BYTES) throw new ModelError("the program is larger than an Uno's flash.");
    flash.set(data, address);
  }
  return new Uint16Array(flash.buffer);
}

/** avr8js forgets a byte that waits to be read whenever UCSRA or UCSRB is written, as they are for each byte that is sent. */
function keepReceivedByte(cpu: CPU): void {
  const { UCSRA, UCSRB } = usart0Config;
  for (const address of [UCSRA, UCSRB]) {
    const write = cpu.writeHooks[address]!;
    cpu.writeHooks[address] = (...args) => {
      const flags = cpu.data[UCSRA]! & (RXC | UDRE);
      const isDone = write(...args);
      cpu.data[UCSRA]! |= flags;
      if (flags & RXC) cpu.setInterruptFlag(RECEIVED);
      return isDone;
    };
  }
}

/** An ATmega328P from its power-up, with the parts that the firmware uses. */
export class Uno {
  readonly cpu: CPU;
  readonly portB: AVRIOPort;
  readonly portD: AVRIOPort;
  readonly adc: AVRADC;
  /** Its watchdog has run out. avr8js would leave every register as it was, so a new chip must take its place. */
  needsReset = false;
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
    for (const config of [timer0Config, timer1Config, timer2Config]) new AVRTimer(cpu, config);
    new AVRWatchdog(cpu, watchdogConfig, new AVRClock(cpu, HERTZ, clockConfig));
    this.#usart = new AVRUSART(cpu, usart0Config, HERTZ);
    cpu.reset = () => void (this.needsReset = true);
    keepReceivedByte(cpu);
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
        if (cpu.nextInterrupt < 0 || !cpu.interruptsEnabled)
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
