/**
 * Returns the `Authorization` header for a host. A `default` entry is for no host in particular, so it is never sent.
 */
export function netrcAuthorization(netrc: string, hostname: string): string | undefined {
  const plain = netrc.replaceAll("\r", "").replace(/^[ \t]*(?:#.*|macdef\b.*(?:\n.+)*)/gm, "");
  const words = (plain.match(/"(?:[^"\\\n]|\\.)*"|\S+/g) ?? []).map(unquoted).values();
  let entry: Map<string, string> | undefined;
  for (const word of words) {
    if (word === "machine" || word === "default") {
      if (entry) break;
      if (word === "machine" && words.next().value?.toLowerCase() === hostname) entry = new Map();
    } else if (["login", "password", "account"].includes(word)) {
      const value = words.next().value ?? "";
      entry?.set(word, value);
    }
  }
  return entry?.size ? basicAuthorization(entry.get("login") ?? "", entry.get("password") ?? "") : undefined;
}

export function basicAuthorization(login: string, password: string): string {
  return `Basic ${Buffer.from(`${login}:${password}`).toString("base64")}`;
}

function unquoted(word: string): string {
  return /^".*"$/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word;
}
