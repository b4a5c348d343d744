import { randomUUID } from "node:crypto";
import { counted } from "../../../server/src/base/text/words.js";
import type { PodOverview } from "../../../server/src/lsp/custom-protocol.js";
import { foldFramework } from "./fold.js";
import { ARROWHEAD, escaped, pictureOf } from "./picture.js";

/** Returns the graph's HTML page, which loads nothing from outside and allows only its own style and script. */
export function pageOf(pods: readonly PodOverview[]): string {
  const nonce = randomUUID();
  const direct = pods.filter(({ isDirect }) => isDirect).length;
  const folded = foldFramework(pods);
  const framework = escaped(pods.find((pod) => pod.framework)?.framework ?? "");
  const toggle = folded ? `<label><input type="checkbox" checked> Fold ${framework}</label>` : "";
  const pictures = [...(folded ? [folded] : []), pods].map(pictureOf);
  return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}">${STYLE}</style>
<header>
  <input type="search" placeholder="Find a pod" aria-label="Find a pod">
  <button data-zoom="0.8" aria-label="Zoom out">−</button><button data-zoom="1.25" aria-label="Zoom in">+</button><button data-zoom="fit">Fit</button>
  ${toggle}
  <span>${counted(pods.length, "pod")}, ${direct} direct (bold). Click one to trace it. Implied arrows are left out.</span>
</header>
${ARROWHEAD}
<main>${pictures.join("")}</main>
<script nonce="${nonce}">${SCRIPT}</script>`;
}

const STYLE = `
body { display: flex; flex-direction: column; height: 100vh; margin: 0; padding: 0; }
header { display: flex; gap: 6px; align-items: center; padding: 8px 12px; color: var(--vscode-descriptionForeground); }
label { display: flex; gap: 4px; align-items: center; margin: 0 6px; white-space: nowrap; color: var(--vscode-foreground); }
input { padding: 3px 6px; border: 1px solid var(--vscode-input-border, transparent); color: var(--vscode-input-foreground); background: var(--vscode-input-background); }
button { min-width: 26px; padding: 4px 8px; border: 0; cursor: pointer; color: var(--vscode-button-secondaryForeground); background: var(--vscode-button-secondaryBackground); }
main { flex: 1; overflow: auto; }
main svg { display: none; }
main .shown { display: block; }
.definitions { position: absolute; width: 0; height: 0; }
.edge { fill: none; stroke: var(--vscode-descriptionForeground); opacity: 0.55; }
.dense .edge { opacity: 0.1; }
.tracing .edge:not(.faded) { stroke: var(--vscode-focusBorder); opacity: 0.6; }
.tracing .edge.faded { opacity: 0; }
marker { fill: var(--vscode-descriptionForeground); }
.pod { cursor: pointer; outline: none; font: 11px var(--vscode-editor-font-family); }
.pod rect { fill: var(--vscode-editorWidget-background); stroke: var(--vscode-editorLineNumber-foreground); }
.pod text { fill: var(--vscode-foreground); }
.pod .version { fill: var(--vscode-descriptionForeground); font-size: 10px; }
.direct { font-weight: bold; }
.direct .version { font-weight: normal; }
.direct rect { stroke: var(--vscode-charts-blue); }
.folded rect { fill: var(--vscode-button-background); stroke: var(--vscode-button-background); }
.folded text, .folded .version { fill: var(--vscode-button-foreground); }
.outdated .version { fill: var(--vscode-charts-green); }
.pod:focus rect, .chosen rect { stroke: var(--vscode-focusBorder); stroke-width: 3; }
.pod.faded { opacity: 0.25; }`;

const SCRIPT = `
const [main, search, toggle] = ["main", "[type=search]", "[type=checkbox]"].map((selector) => document.querySelector(selector));
const pictures = [...main.children];
let svg, pods, edges, scale;

// The first picture is the folded one, and the last has every pod.
function show(isFolded) {
  svg = pictures.at(isFolded ? 0 : -1);
  for (const picture of pictures) picture.classList.toggle("shown", picture === svg);
  [pods, edges] = [".pod", ".edge"].map((selector) => [...svg.querySelectorAll(selector)]);
  if (toggle) toggle.checked = isFolded;
  // It shrinks to fit only as far as its text stays readable.
  zoom("fit");
  if (scale < 0.75) zoom(1 / scale);
  trace();
}

function zoom(step) {
  const { width, height } = svg.viewBox.baseVal;
  const fitting = Math.min(1, main.clientWidth / width, main.clientHeight / height) || 1;
  scale = step === "fit" ? fitting : scale * step;
  svg.setAttribute("width", width * scale);
  svg.setAttribute("height", height * scale);
}

function reach(id, from, to) {
  const reached = new Set([id]);
  for (const each of reached) for (const { dataset } of edges) if (dataset[from] === each) reached.add(dataset[to]);
  return [...reached];
}

function trace(chosen) {
  const id = chosen?.dataset.id;
  const lit = new Set([...reach(id, "from", "to"), ...reach(id, "to", "from")]);
  svg.classList.toggle("tracing", !!chosen);
  for (const pod of pods) {
    pod.classList.toggle("faded", !!chosen && !lit.has(pod.dataset.id));
    pod.classList.toggle("chosen", pod === chosen);
  }
  for (const edge of edges) edge.classList.toggle("faded", !!chosen && !(lit.has(edge.dataset.from) && lit.has(edge.dataset.to)));
}

function choose(pod) {
  if (pod?.classList.contains("folded")) show(false);
  else trace(pod);
}

function find(picture, typed) {
  const all = [...picture.querySelectorAll(".pod")];
  const nameOf = (pod) => pod.querySelector("text").textContent.toLowerCase();
  return all.find((pod) => nameOf(pod) === typed) ?? all.find((pod) => nameOf(pod).includes(typed));
}

for (const button of document.querySelectorAll("button")) button.onclick = () => zoom(button.dataset.zoom);
if (toggle) toggle.onchange = () => show(toggle.checked);
main.onclick = ({ target }) => choose(target.closest(".pod"));
main.onkeydown = ({ key, target }) => key === "Enter" && choose(target.closest(".pod"));
search.oninput = () => {
  const typed = search.value.toLowerCase();
  if (typed && !find(svg, typed) && find(pictures.at(-1), typed)) show(false);
  const found = typed ? find(svg, typed) : undefined;
  trace(found);
  found?.scrollIntoView({ block: "center", inline: "center" });
};
show(true);`;
