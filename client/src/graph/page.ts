import { randomUUID } from "node:crypto";
import { counted } from "../../../server/src/base/text/words.js";
import type { PodOverview } from "../../../server/src/lsp/custom-protocol.js";
import { pictureOf } from "./picture.js";

/** Needs nothing from outside, and allows nothing but its own style and script. */
export function pageOf(pods: readonly PodOverview[]): string {
  const nonce = randomUUID();
  const direct = pods.filter(({ isDirect }) => isDirect).length;
  return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}">${STYLE}</style>
<header>
  <input type="search" placeholder="Find a pod" aria-label="Find a pod">
  <button data-zoom="0.8" aria-label="Zoom out">−</button><button data-zoom="1.25" aria-label="Zoom in">+</button><button data-zoom="fit">Fit</button>
  <span>${counted(pods.length, "pod")}, ${direct} direct (bold). Click one to trace it. Implied arrows are left out.</span>
</header>
<main>${pictureOf(pods)}</main>
<script nonce="${nonce}">${SCRIPT}</script>`;
}

const STYLE = `
body { display: flex; flex-direction: column; height: 100vh; margin: 0; padding: 0; }
header { display: flex; gap: 6px; align-items: center; padding: 8px 12px; color: var(--vscode-descriptionForeground); }
input { padding: 3px 6px; border: 1px solid var(--vscode-input-border, transparent); color: var(--vscode-input-foreground); background: var(--vscode-input-background); }
button { min-width: 26px; padding: 4px 8px; border: 0; cursor: pointer; color: var(--vscode-button-secondaryForeground); background: var(--vscode-button-secondaryBackground); }
main { flex: 1; overflow: auto; }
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
.outdated .version { fill: var(--vscode-charts-green); }
.pod:focus rect, .chosen rect { stroke: var(--vscode-focusBorder); stroke-width: 3; }
.pod.faded { opacity: 0.25; }`;

const SCRIPT = `
const [svg, main] = ["svg", "main"].map((tag) => document.querySelector(tag));
const [pods, edges] = [".pod", ".edge"].map((name) => [...document.querySelectorAll(name)]);
const { width, height } = svg.viewBox.baseVal;
let scale = 1;

function zoom(step) {
  scale = step === "fit" ? Math.min(1, main.clientWidth / width, main.clientHeight / height) : scale * step;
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

for (const button of document.querySelectorAll("button")) button.onclick = () => zoom(button.dataset.zoom);
main.onclick = ({ target }) => trace(target.closest(".pod"));
main.onkeydown = ({ key, target }) => key === "Enter" && trace(target.closest(".pod"));
document.querySelector("input").oninput = ({ target }) => {
  const typed = target.value.toLowerCase();
  const nameOf = (pod) => pod.querySelector("text").textContent.toLowerCase();
  const found = typed ? (pods.find((pod) => nameOf(pod) === typed) ?? pods.find((pod) => nameOf(pod).includes(typed))) : undefined;
  trace(found);
  found?.scrollIntoView({ block: "center", inline: "center" });
};`;
