import { limits } from "../../base/limits.ts";
import { languageOf } from "../../source/languages/index.ts";
import { decodeText } from "../../text/encoding.ts";
import { guessKind, isKind, kinds } from "../kinds.ts";
import type { Answer, SiteData } from "../protocol.ts";
import { byId, copy, toast } from "./dom.ts";
import { Editor } from "./editor.ts";
import { fragmentOf, type Saved, savedIn } from "./link.ts";
import { showAnswer, showStep, showWorking } from "./results.ts";
import { Runner } from "./runner.ts";
import { currentTab, selectTab, watchTabs } from "./tabs.ts";

const PAUSE_MILLISECONDS = 300;
const BLANK = { routine: "", settings: "" };

const data: SiteData = JSON.parse(byId("data").textContent ?? "");
const [example, kind, format] = ["example", "kind", "format"].map(byId<HTMLSelectElement>);
const [routine, settings, file] = ["routine", "settings", "file"].map(byId<HTMLInputElement>);
const runner = new Runner(new URL(data.worker, document.baseURI));
const editor = new Editor(byId("editor"), data.schema, onEdit);

let timer: number | undefined;
/** The confirmed fix of the present text. */
let patched: string | undefined;
/** The marks may be scrolled to, because the user is not typing elsewhere. */
let mayScroll = false;

function saved(): Saved {
  const chosen = isKind(kind.value) ? kind.value : undefined;
  return { text: editor.text, kind: chosen, routine: routine.value, settings: settings.value, tab: currentTab() };
}

async function updateAddress(): Promise<void> {
  const mine = timer;
  const fragment = await fragmentOf(saved());
  if (mine === timer) history.replaceState(null, "", fragment);
}

function receive(answer?: Answer): void {
  const marks = answer && "marks" in answer ? answer.marks : [];
  patched = answer && "fix" in answer ? answer.fix?.patched : undefined;
  editor.mark(marks);
  if (mayScroll && marks.length > 0) editor.reveal(marks[0].line);
  showAnswer(answer);
}

function run(): void {
  const input = saved();
  const guess = guessKind(input.text);
  const job = { ...input, kind: input.kind ?? guess, format: format.value };
  kind.options[0].text = `${guess === "element" ? "YAML" : kinds[guess].title} (detected)`;
  byId("source-fields").hidden = job.kind === "element";
  editor.readAs(job.kind);
  example.value = String(data.examples.findIndex(({ text }) => text === input.text)).replace("-1", "");
  if (job.text.trim() === "") receive();
  else runner.run(job, showStep, receive);
  updateAddress();
}

/** Drops the work in hand, and starts again after `pause`. */
function refresh(pause = 0): void {
  runner.cancel();
  patched = undefined;
  showWorking(currentTab() === "audit" ? "Auditing…" : "Deriving…");
  clearTimeout(timer);
  timer = setTimeout(run, pause);
}

function onEdit(isTyped: boolean): void {
  mayScroll = !isTyped;
  refresh(isTyped ? PAUSE_MILLISECONDS : 0);
}

function load(input: Saved): void {
  [kind.value, routine.value, settings.value] = [input.kind ?? "", input.routine, input.settings];
  selectTab(input.tab);
  editor.replace(input.text);
  editor.reveal(1);
  byId("results").scrollTop = 0;
  onEdit(false);
}

function applyFix(): void {
  if (patched === undefined) return;
  // The button is about to go, and the keyboard must not lose its place.
  if (document.activeElement === byId("apply")) byId("status").focus({ preventScroll: true });
  editor.replace(patched);
  toast("The fix is applied. Ctrl+Z in the editor undoes it.");
}

async function openFile(chosen: File): Promise<void> {
  try {
    if (chosen.size > limits.sourceLength) throw new Error(`it is larger than ${limits.sourceLength} bytes`);
    const text = decodeText(new Uint8Array(await chosen.arrayBuffer()));
    const named = languageOf(chosen.name)?.name;
    // A language that is not forced lets the next paste be of another.
    load({ ...BLANK, text, kind: named === guessKind(text) ? undefined : named, tab: currentTab() });
  } catch (error) {
    toast(`${chosen.name} cannot be opened: ${(error as Error).message}.`);
  }
}

async function openLink(): Promise<void> {
  try {
    load((await savedIn(location.hash)) ?? { ...BLANK, ...data.examples[0] });
  } catch {
    selectTab("audit");
    runner.cancel();
    receive({ outcome: "refused", message: "The link is cut short, damaged or too long.", marks: [] });
  }
}

example.onchange = () =>
  load({ ...BLANK, ...(example.value ? data.examples[Number(example.value)] : { text: "", tab: currentTab() }) });
for (const field of [kind, format]) field.onchange = () => refresh();
for (const field of [routine, settings]) field.oninput = () => refresh(PAUSE_MILLISECONDS);
watchTabs(refresh);
byId("apply").onclick = applyFix;
byId("open").onclick = () => file.click();
file.onchange = async () => {
  if (file.files?.[0]) await openFile(file.files[0]);
  file.value = "";
};
byId("share").onclick = async () => {
  await updateAddress();
  await copy(location.href, "The link is copied. It holds your text.", () => "Copy the link from the address bar.");
};
byId("copy").onclick = () =>
  copy(byId("code").textContent ?? "", "The code is copied.", () => {
    byId<HTMLDetailsElement>("listing").open = true;
    getSelection()?.selectAllChildren(byId("code"));
    return "The code is selected. Press Ctrl+C to copy it.";
  });
addEventListener("keydown", ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && applyFix());
addEventListener("hashchange", openLink);
openLink();
