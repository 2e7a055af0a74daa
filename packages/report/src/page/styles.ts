/** The report's own layout, around the views. */
export const PAGE_STYLES = `
html { color-scheme: light dark; scroll-padding-top: 56px; }
body.lw { max-width: 1680px; margin: 0 auto; padding: 24px clamp(10px, 2.5vw, 32px) 40px; background: var(--lw-page); }
header { margin-bottom: 16px; overflow-wrap: anywhere; }
h1 { margin: 0 0 8px; font-size: 24px; font-weight: 650; line-height: 1.25; }
header dl, header dd { margin: 0; }
header dt { color: var(--lw-muted); }
.facts { display: flex; flex-wrap: wrap; gap: 2px 24px; }
.facts div { display: flex; gap: 6px; }
details { margin-top: 8px; }
summary { width: fit-content; color: var(--lw-accent); cursor: pointer; }
header .parameters { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr)); gap: 4px 24px; margin-top: 8px; }
.parameters div { display: flex; align-items: baseline; gap: 1ch; }
.parameters dt { flex: none; max-width: 60%; }
.parameters dt::after { content: " ="; }
.note { margin: 8px 0 0; color: var(--lw-muted); font-size: 13px; }
.failure {
  margin: 12px 0; padding: 10px 14px; border: 1px solid var(--lw-series-1); border-left-width: 5px; border-radius: 8px;
  background: color-mix(in srgb, var(--lw-series-1) 10%, var(--lw-card));
}
.failure p { margin: 2px 0 0; white-space: pre-wrap; }
.lw-displays { margin-bottom: 20px; }
main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 20px; align-items: start; }
.empty { margin: 0; padding: 40px 16px; color: var(--lw-muted); text-align: center; }
.robots { padding-bottom: 0; }
.robots .lw-playback { position: sticky; bottom: 0; padding: 10px 0; background: var(--lw-card); border-top: 1px solid var(--lw-grid); }
body:not(:has(.robots + .lw-plots)) { max-width: 1100px; }
@media screen and (min-width: 1000px) {
  main:has(.robots + .lw-plots) { grid-template-columns: minmax(0, 5fr) minmax(0, 7fr); }
  .robots:has(+ .lw-plots + .lw-plots) { grid-row: span 2; }
  .robots:has(+ .lw-plots) { position: sticky; top: 8px; max-height: calc(100vh - 16px); overflow-y: auto; }
}
@media print { .lw .lw-toolbar, .lw .lw-playback { display: none; } }
`;
