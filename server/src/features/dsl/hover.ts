import { codeBlock, inlineCode, plainText } from "../../base/text/markdown.js";
import { type Span, touches } from "../../base/text/span.js";
import { HookObject } from "../../manifests/runtime/hook-object.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { display, scalarText } from "../../ruby/values/text.js";
import type { Value } from "../../ruby/values/value.js";
import { buildSettingNamed, PODS_VARIABLES } from "../../schema/build-settings.js";
import * as describe from "../../schema/describe.js";
import { FRAMEWORK_HELPERS } from "../../schema/frameworks/index.js";
import { HOOK_TYPES, PLUGIN_HOOKS } from "../../schema/hooks/index.js";
import { legacyForm } from "../../schema/legacy.js";
import { PLATFORMS } from "../../schema/platforms.js";
import { pluginNamed, PLUGINS } from "../../schema/plugins.js";
import { describeRequirement } from "../../versions/range.js";
import { parseRequirement } from "../../versions/requirement.js";
import { bindingAt } from "../context/bindings.js";
import { calleeOf } from "../context/callee.js";
import { type Place, placeAt, valueOf } from "../context/place.js";
import { type Slot, slotOf, textAt } from "../context/slot.js";
import type { Cursor, Hover } from "../feature.js";
import { describeTarget } from "./target.js";

const LONGEST_VALUE = 600;

export function hoverInRuby(cursor: Cursor): Hover | undefined {
  const place = placeAt(cursor);
  const node = place?.nodes.at(-1);
  if (!place || !node) return undefined;
  const span: Span = node.kind === "call" && node.form !== "index" ? node.nameSpan : node;
  if (!touches(span, cursor.offset) && node.kind !== "string") return undefined;

  const isVariable = node.kind === "identifier" && bindingAt(place.evaluation.file, node) !== undefined;
  const callee = isVariable ? undefined : calleeOf(place, node);
  const slot = slotOf(place);
  const sections = [
    callee?.describe(),
    slot && describeSlot(place, slot),
    targetNamedBy(place, node),
    describeValue(place, node),
  ];
  const markdown = sections.filter(Boolean).join("\n\n---\n\n");
  return markdown === ""
    ? undefined
    : { span: node.kind === "string" && node.quote === "heredoc" ? node.content : span, markdown };
}

function describeSlot(
  place: Place,
  { node, owner, key, value: shape, callee, isBuildSetting }: Slot,
): string | undefined {
  const name = textAt(place, node) ?? scalarText(valueOf(place, node)) ?? "";
  if (key?.of.meaning === "build-settings") {
    const setting = buildSettingNamed(name);
    return setting && describe.describeBuildSetting(setting);
  }
  if (key?.pair) {
    const plugin =
      callee?.name === "pod"
        ? PLUGINS.find(({ podOptions }) => podOptions.some((each) => each.name === name))
        : undefined;
    const option = (plugin?.podOptions ?? key.of.keys)?.find((each) => each.name === name);
    const legacy = callee?.name === "pod" ? legacyForm("pod-option", name) : undefined;
    return option ? describe.describeOption(option, plugin) : legacy && describe.describeLegacy(legacy);
  }
  const choice = shape?.choices?.find((each) => each.name === name);
  if (shape && choice) {
    const [platform, hook] = [
      PLATFORMS.find((each) => each === choice),
      PLUGIN_HOOKS.find((each) => each === choice),
    ];
    return platform
      ? describe.describePlatform(platform)
      : hook
        ? describe.describePluginHook(hook)
        : describe.describeChoice(choice, shape);
  }
  const head = node.kind === "symbol" && owner.kind === "call" ? legacyForm("pod-argument", name) : undefined;
  if (head) return describe.describeLegacy(head);
  const requirement = shape?.meaning === "requirement" ? parseRequirement(name) : undefined;
  if (requirement) return `${inlineCode(name)}: ${describeRequirement(requirement)}`;
  if (shape?.meaning === "deployment-target")
    return "The oldest system version to support. Pods that need a newer one cannot be used.";
  const plugin = shape?.meaning === "plugin" ? pluginNamed(name) : undefined;
  if (plugin) return describe.describePlugin(plugin);
  const word = /\w*$/.exec(place.text.slice(node.start, place.offset))?.[0] ?? "";
  const variable =
    isBuildSetting &&
    PODS_VARIABLES.find((each) => place.text.startsWith(each.name, place.offset - word.length));
  return variable ? describe.describeVariable(variable) : undefined;
}

function targetNamedBy({ manifest }: Place, node: Node): string | undefined {
  const target =
    manifest.kind === "podfile"
      ? manifest.targets.find(({ declaration }) => declaration?.args[0]?.node === node)
      : undefined;
  return target?.reach === "taken" ? describeTarget(target) : undefined;
}

/** Describes the value of anything but a literal, which speaks for itself. */
function describeValue({ evaluation, nodes }: Place, node: Node): string | undefined {
  const values = evaluation.values.get(node) ?? [];
  const [first] = values;
  const parent = nodes.at(-2);
  const isStatement = node.kind === "call" && (!parent || parent.kind === "block" || parent.kind === "def");
  const isComputed = [
    "identifier",
    "constant",
    "variable",
    "call",
    "string",
    "shell",
    "adjacent-strings",
  ].includes(node.kind);
  if (!first || !isComputed || isStatement || (first.literal === node && node.kind !== "adjacent-strings"))
    return undefined;
  if (first instanceof HookObject) {
    const heading = codeBlock(describe.typeNameOf(first.type), "ruby");
    return node.kind === "identifier"
      ? [heading, HOOK_TYPES.get(first.className)?.summary].join("\n\n").trim()
      : undefined;
  }
  const isUsed = parent !== undefined && parent.kind !== "block" && parent.kind !== "def";
  // A framework's helper is followed in the background, and the hover lists its pods.
  const isHelper = (node.kind === "call" || node.kind === "identifier") && FRAMEWORK_HELPERS.has(node.name);
  if (first.kind === "unknown")
    return isUsed && first.origin && !isHelper
      ? `podls cannot tell what this evaluates to: ${plainText(first.reason)}.`
      : undefined;
  if (!isShowable(first) || (first.kind === "nil" && !isUsed)) return undefined;
  const shown = [...new Set(values.filter(isShowable).map(display))].join("\n");
  const note = first.assumed ? "\n\nWith the environment variables and files that podls sees." : "";
  return `Evaluates to\n${codeBlock(shown.length > LONGEST_VALUE ? `${shown.slice(0, LONGEST_VALUE)}…` : shown, "ruby")}${note}`;
}

function isShowable(value: Value): boolean {
  return value.kind === "object"
    ? value.className !== "Module" && value.text !== undefined
    : value.kind !== "proc";
}
