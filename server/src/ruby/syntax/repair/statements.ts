import { endsValue, isDot, type Token } from "./token.js";

/** This is a statement without the bodies of its blocks, so that it can be judged by itself. */
export interface Statement {
  /** Line breaks that only continue it are left out. A zero-width break stands for each body. */
  readonly tokens: readonly Token[];
  /** This is the last token of the statement above it in the same body. */
  readonly after: Token | undefined;
}

const WITHOUT_HEAD = new Set(["do", "{", "begin", "else", "ensure"]);

/** Returns every statement at any depth. Blocks and brackets must pair up. */
export function statementsOf(tokens: readonly Token[]): Statement[] {
  const statements: Statement[] = [];
  let index = 0;

  function readBody(): void {
    let after: Token | undefined;
    for (let token = tokens[index]; token && !endsBody(token); token = tokens[index]) {
      const own: Token[] = [];
      if (token.kind === "break") index++;
      else readLine(own, false);
      if (own.length === 0) continue;
      statements.push({ tokens: own, after });
      after = own.at(-1);
    }
  }

  function readLine(own: Token[], isHead: boolean): void {
    let depth = 0;
    for (let token = tokens[index]; token; token = tokens[index]) {
      if (depth === 0 && endsBody(token)) return;
      if (token.text === "\n" && skipContinuation(own.at(-1))) continue;
      if (depth === 0 && token.kind === "break") return;
      if (token.role === "block") {
        readBlock(own);
        continue;
      }
      own.push(token);
      index++;
      if (token.role === "list") depth++;
      if (token.role === "closer") depth--;
      if (isHead && token.kind === "keyword" && (token.text === "then" || token.text === "do")) return;
    }
  }

  function skipContinuation(last: Token | undefined): boolean {
    let next = index;
    while (tokens[next]?.text === "\n") next++;
    const isComplete = endsValue(last) || (last?.role && /^(rescue|case)$/.test(last.text));
    if (isComplete && !isDot(tokens[next]) && !/^(\?|:|&&|\|\|)$/.test(tokens[next]?.text ?? ""))
      return false;
    index = next;
    return true;
  }

  function readBlock(own: Token[]): void {
    for (let token = tokens[index++]; token; token = tokens[index++]) {
      own.push(token);
      if (token.role === "closer") return;
      if (WITHOUT_HEAD.has(token.text)) readParameters(own);
      else readLine(own, true);
      const { end } = own.at(-1) ?? token;
      own.push({ ...token, kind: "break", text: "\n", role: undefined, startsLine: false, start: end, end });
      readBody();
    }
  }

  function readParameters(own: Token[]): void {
    if (tokens[index]?.text === "\n" && tokens[index + 1]?.text === "|") index++;
    if (tokens[index]?.text !== "|" && tokens[index]?.text !== "||") return;
    let [pipes, depth] = [0, 0];
    for (let token = tokens[index]; token && pipes < 2; token = tokens[index]) {
      if (token.role === "block" || (depth === 0 && endsBody(token))) return;
      if (depth === 0 && token.text === "\n" && own.at(-1)?.text !== ",") return;
      if (token.role) depth += token.role === "list" ? 1 : -1;
      if (depth === 0 && /^\|+$/.test(token.text)) pipes += token.text.length;
      own.push(token);
      index++;
    }
  }

  readBody();
  return statements;
}

function endsBody({ role }: Token): boolean {
  return role === "closer" || role === "clause";
}
