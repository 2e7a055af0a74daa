export const tab = (more = {}) => ({ id: "tab", type: "tab", label: "Tab", ...more });

export const node = (id, type, wires = [], more = {}) => ({
  id,
  type,
  z: "tab",
  name: id,
  x: 100,
  y: 100,
  wires,
  ...more,
});

export const block = (id, type, settings, wires = [], more = {}) =>
  node(id, `loopwire-${type}`, wires, { settings, ...more });

export const env = (values) => Object.entries(values).map(([name, value]) => ({ name, value, type: "str" }));
