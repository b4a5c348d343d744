const MAX_ENTRIES = 5000;
const LONGEST_KEY = 200;

/** Memoizes a pure function of short texts that recur with every keystroke. The cache is emptied when it is full. */
export function memoize<T>(compute: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as T;
    if (text.length > LONGEST_KEY) return compute(text);
    if (answers.size >= MAX_ENTRIES) answers.clear();
    // A slice of a file's text would keep all of that text alive.
    const key = ` ${text}`.slice(1);
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}

/** Memoizes a pure function of objects that never change. A result lives as long as its object. */
export function memoizeWeak<Key extends object, T extends object>(compute: (key: Key) => T): (key: Key) => T {
  const answers = new WeakMap<Key, T>();
  return (key) => {
    let answer = answers.get(key);
    if (!answer) answers.set(key, (answer = compute(key)));
    return answer;
  };
}

/** Memoizes the last call of a pure function of a file's text, which is called many times between edits. */
export function memoizeLast<T>(compute: (text: string) => T): (text: string) => T {
  let last: { text: string; answer: T } | undefined;
  return (text) => (last?.text === text ? last : (last = { text, answer: compute(text) })).answer;
}

/** Returns a function that computes its result on the first call only. */
export function once<T>(compute: () => T): () => T {
  let answer: { value: T } | undefined;
  return () => (answer ??= { value: compute() }).value;
}
