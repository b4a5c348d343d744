import { keyOf } from "../base/query/key.js";
import type { Project, SlowQuery } from "../base/query/project.js";

/** Lets one piece of synchronous logic serve both those who wait for slow answers and those who don't. */
export interface Access {
  readonly project: Project;
  readonly waits: boolean;
  /** Returns a slow query's result, or undefined while the work is under way. */
  slow<T, Argument>(query: SlowQuery<T, Argument>, argument: Argument): T | undefined;
}

export function peeking(project: Project): Access {
  return { project, waits: false, slow: (query, argument) => project.peek(query, argument) };
}

/** Runs `compute` again and again, until it has had every slow answer that it asks for. */
export async function awaiting<T>(project: Project, compute: (access: Access) => T): Promise<T> {
  const answers: { query: unknown; key: string; value: unknown }[] = [];
  for (;;) {
    const pending: Promise<unknown>[] = [];
    const result = compute({
      project,
      waits: true,
      slow<Answer, Argument>(query: SlowQuery<Answer, Argument>, argument: Argument) {
        const key = keyOf(argument);
        const answer = answers.find((each) => each.query === query && each.key === key);
        if (!answer)
          pending.push(project.wait(query, argument).then((value) => answers.push({ query, key, value })));
        return answer?.value as Answer | undefined;
      },
    });
    if (pending.length === 0) return result;
    await Promise.all(pending);
  }
}
