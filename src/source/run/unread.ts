import { InputError } from "../../base/errors.ts";
import type { Run } from "./state.ts";
import { Refusal, Restart, type Unread } from "./values.ts";

export function unreadError(run: Run, { reason, at, branch }: Unread, subject = "the result"): InputError {
  if (branch) {
    run.neededBranches?.add(branch);
    throw new Restart();
  }
  return new InputError(
    `${subject} depends on this line, which cannot be read: ${reason}. Use --run to audit the code by running it`,
    run.source.place(at),
  );
}

export function unreadFrom(error: unknown, at: Unread["at"]): Unread {
  if (!(error instanceof Refusal)) throw error;
  return typeof error.cause === "string" ? { kind: "unread", reason: error.cause, at } : error.cause;
}

export function unlessUnread<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
