export const style = `
:root { color-scheme: light dark; --paper: #f6f7f9; --card: #fff; --ink: #1c2430; --soft: #5b6675; --rule: #dde1e7;
  --good: #17703c; --good-wash: #e3f5e9; --bad: #b3261e; --bad-wash: #fde8e6; --warn: #865700; --warn-wash: #fdf2d6;
  --note: #2456a6; --note-wash: #e6eefb; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #14181e; --card: #1d232b; --ink: #e4e8ee; --soft: #9aa5b4; --rule: #333c48;
    --good: #74d699; --good-wash: #173524; --bad: #ff948b; --bad-wash: #45201d; --warn: #f0c25e; --warn-wash: #3b2f12;
    --note: #94baff; --note-wash: #1c2c49; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 72rem; padding: 2rem 1.5rem; background: var(--paper); color: var(--ink);
  font: 15px/1.5 system-ui, "Segoe UI", "Liberation Sans", sans-serif; overflow-wrap: break-word; }
header { margin-bottom: 1.25rem; }
h1 { margin: 0; font-size: 1.9rem; line-height: 1.25; }
h2 { margin: 0 0 .75rem; font-size: 1.15rem; }
h3 { margin: 1.25rem 0 .5rem; font-size: 1rem; }
p { margin: .4rem 0; }
a { color: var(--note); }
code { font: .92em ui-monospace, Consolas, "Liberation Mono", monospace; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", math, serif; font-size: 1.15em; math-style: normal; }
section { margin: 0 0 1rem; padding: 1.1rem 1.3rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }
summary { cursor: pointer; color: var(--note); }
details { margin: .4rem 0; }
.soft, figcaption small { color: var(--soft); font-weight: 400; }
.part { margin-top: 2rem; font-size: 1.5rem; }
.command { color: var(--soft); font-size: .8rem; font-weight: 600; letter-spacing: .08em; text-transform: uppercase; }
.scroll { overflow-x: auto; max-width: 100%; }

.good { --tone: var(--good); --wash: var(--good-wash); }
.bad { --tone: var(--bad); --wash: var(--bad-wash); }
.warn { --tone: var(--warn); --wash: var(--warn-wash); }
.note { --tone: var(--note); --wash: var(--note-wash); }
.quiet { --tone: var(--soft); --wash: var(--paper); }
.badge { display: inline-block; padding: .05em .65em; border-radius: 1em; background: var(--wash); color: var(--tone);
  font-size: .82rem; font-weight: 600; white-space: nowrap; }
h1 .badge { font-size: 1rem; vertical-align: middle; }
.callout { margin: 0 0 .6rem; padding: .5rem .9rem; border-left: 4px solid var(--tone); border-radius: 0 6px 6px 0; background: var(--wash); }
.callout strong { color: var(--tone); }

.facts { display: flex; flex-wrap: wrap; gap: .5rem 2.5rem; margin: 0; }
.facts dt { color: var(--soft); font-size: .85rem; }
.facts dd { margin: 0; font-size: 1.25rem; font-weight: 600; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th { color: var(--soft); font-size: .85rem; font-weight: 600; }
.data { width: 100%; }
.data > * > tr > * { padding: .35rem 1rem .35rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: baseline; }
.data > tbody > tr:last-child > * { border-bottom: 0; }
.data > * > tr > .number { text-align: right; white-space: nowrap; }
.data code { display: block; min-width: 13rem; overflow-wrap: anywhere; }
.id { white-space: nowrap; font-weight: 600; }

.beside { display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: flex-start; }
.beside > aside { flex: 1 1 17rem; min-width: 0; }
.beside .panel { margin-right: 0; }
.equation { display: inline-block; max-width: 100%; margin-right: 3rem; padding: .4rem 0; vertical-align: middle; overflow-x: auto; }
.equation math { display: inline-flex; flex-wrap: wrap; align-items: baseline; row-gap: .4rem; }
.matrix { margin: .25rem 0 .75rem; border-collapse: separate; border-spacing: 0; }
.matrix th { padding: .15rem .5rem; font-size: .75rem; font-weight: 400; white-space: nowrap; }
.matrix td { padding: .4rem .7rem; text-align: center; white-space: nowrap; }
.matrix .zero { color: var(--soft); opacity: .6; }
.matrix .marked { background: var(--wash); color: var(--tone); box-shadow: inset 0 0 0 1.5px var(--tone); border-radius: 6px; opacity: 1; }
.matrix .bracket { width: 7px; min-width: 7px; padding: 0; border: 1.5px solid var(--ink); }
.matrix .bracket { border-left: 0; }
.matrix .factor + .bracket { border-left: 1.5px solid var(--ink); border-right: 0; }
.matrix .factor:empty { padding: 0; }
.matrix.dense td { padding: .25rem .35rem; font-size: .85em; }

.figures { margin: .75rem 0; display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); gap: 1.25rem 1.5rem; }
.wide figcaption { text-align: center; }
.figures.wide { grid-template-columns: minmax(0, 36rem); justify-content: center; }
.panel { display: inline-block; margin-right: 2rem; vertical-align: middle; }
figure { margin: 0; min-width: 0; break-inside: avoid; }
figcaption { font-weight: 600; }
figure svg { width: 100%; font-family: inherit; }
.legend { margin-top: .25rem; justify-content: center; display: flex; flex-wrap: wrap; gap: 0 1rem; color: var(--soft); font-size: .85rem; }
.legend .dashed { border-top-style: dashed; }
.legend i { display: inline-block; width: 1.1rem; margin-right: .35rem; border-top: 3px solid; vertical-align: middle; }
@media print { body { padding: 0; background: none; } section { padding: .5rem 0; border: 0; } }
`;
