import { NothingToAuditError } from "../../audit/audit.ts";
import { InputError } from "../../base/errors.ts";
import { fileOf } from "../kinds.ts";
import type { Answer, Job, Message, Stopped } from "../protocol.ts";
import { auditInput } from "./audit.ts";

declare const self: { onmessage: (event: { data: Job }) => void; postMessage(message: Message): void };

function stopped(error: unknown, job: Job): Stopped {
  if (!(error instanceof InputError)) return { outcome: "broken", message: String(error), marks: [] };
  const { file, line, column } = error.place;
  const isInEditor = file === fileOf(job) && line !== undefined;
  return {
    outcome: error instanceof NothingToAuditError ? "underived" : "refused",
    message: error.message,
    marks: isInEditor ? [{ line, column, message: error.reason, severity: "error" }] : [],
  };
}

async function answerTo(job: Job): Promise<Answer> {
  if (job.tab === "audit") return auditInput(job, (step) => self.postMessage({ step }));
  return (await import("./derive.ts")).deriveInput(job);
}

self.onmessage = async ({ data: job }) => {
  self.postMessage({ answer: await answerTo(job).catch((error) => stopped(error, job)) });
};
