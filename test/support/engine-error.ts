/** The words of an error that JavaScript made, and that no user should be shown. */
export const ENGINE_ERROR =
  /Cannot (read|convert|destructure)|is not (a function|iterable)|call stack|Invalid (array|typed array|string) length|URI malformed|out of range\.? It must/;
