/** At most `length` characters of a text. The default fits under a node. */
export const shorten = (text: string, length = 64): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;
