// JSON, with arrays of numbers in base64: exact, and half the size of their digits.

export function pack(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    value instanceof Float64Array ? { float64: toBase64(value) } : value,
  );
}

export function unpack<T>(json: string): T {
  return JSON.parse(json, (_, value: unknown) =>
    typeof value === "object" && value !== null && "float64" in value ? fromBase64(String(value.float64)) : value,
  ) as T;
}

const BYTES = Float64Array.BYTES_PER_ELEMENT;

function toBase64(numbers: Float64Array): string {
  const view = new DataView(new ArrayBuffer(numbers.length * BYTES));
  numbers.forEach((number, i) => view.setFloat64(i * BYTES, number));
  let binary = "";
  for (const byte of new Uint8Array(view.buffer)) binary += String.fromCharCode(byte);
  return btoa(binary);
}

function fromBase64(text: string): Float64Array {
  const binary = atob(text);
  const view = new DataView(new ArrayBuffer(binary.length));
  for (let i = 0; i < binary.length; i++) view.setUint8(i, binary.charCodeAt(i));
  return new Float64Array(binary.length / BYTES).map((_, i) => view.getFloat64(i * BYTES));
}
