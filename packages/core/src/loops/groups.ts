/** The strongly connected groups of a directed graph, each after those that it needs (Tarjan). */
export function groupsOf<T>(members: readonly T[], needsOf: (member: T) => readonly T[]): T[][] {
  const groups: T[][] = [];
  const marks = new Map<T, { readonly order: number; lowest: number; isOpen: boolean }>();
  const open: T[] = [];
  const stack: { readonly member: T; readonly needs: T[] }[] = [];
  const enter = (member: T): void => {
    marks.set(member, { order: marks.size, lowest: marks.size, isOpen: true });
    open.push(member);
    stack.push({ member, needs: [...needsOf(member)] });
  };

  for (const root of members) {
    if (!marks.has(root)) enter(root);
    for (let top; (top = stack.at(-1));) {
      const mark = marks.get(top.member)!;
      const need = top.needs.at(-1);
      if (need === undefined) {
        stack.pop();
        if (mark.lowest < mark.order) continue;
        groups.push(open.splice(open.lastIndexOf(top.member)));
        for (const member of groups.at(-1)!) marks.get(member)!.isOpen = false;
      } else if (marks.has(need)) {
        const { isOpen, lowest } = marks.get(top.needs.pop()!)!;
        if (isOpen) mark.lowest = Math.min(mark.lowest, lowest);
      } else enter(need);
    }
  }
  return groups;
}
