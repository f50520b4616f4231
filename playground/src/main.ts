// Starts the page, and moves work in and out of it: starting points, links, downloads and reloads.

import { byId, html } from "./dom.ts";
import { notify } from "./views/notice.ts";
import { setUpTheme } from "./views/theme.ts";
import { download } from "./work/download.ts";
import { library, type Start, startOf, workFrom } from "./work/library.ts";
import { LinkError, linkTo, workIn } from "./work/link.ts";
import { save, savedWork, shelf, shelve } from "./work/storage.ts";
import type { Work } from "./work/work.ts";
import { Workbench } from "./workbench.ts";

const SAVE_AFTER_MS = 400;

const workbench = new Workbench();
const starts = byId<HTMLSelectElement>("start");
/** The work behind each option of `starts`. */
let offered = new Map<Element, Work>();
let saveTimer: number | undefined;
let withdrawSaveNotice: (() => void) | undefined;

function offerStarts(): void {
  offered = new Map();
  const option = (title: string, work: Work) => {
    const element = html("option", {}, title);
    offered.set(element, work);
    return element;
  };
  const fresh = (start: Start) => option(start.title, workFrom(start));
  const earlier = shelf().map((work, index) => option(`${index + 1}. ${work.main}`, work));
  starts.replaceChildren(
    html("option", { hidden: "" }, "Your work"),
    html("optgroup", { label: "Lessons" }, ...library.lessons.map(fresh)),
    html("optgroup", { label: "Bundled languages" }, ...library.languages.map(fresh)),
    earlier.length ? html("optgroup", { label: "Your earlier work" }, ...earlier) : "",
  );
  nameStart(workbench.work);
}

/** Edited work is no starting point, so the same one can be chosen again. */
function nameStart(work: Work): void {
  starts.value = startOf(work)?.title ?? "Your work";
}

/** Replaces the work on the page, and shelves it if it was edited. */
function open(work: Work): void {
  const old = workbench.work;
  byId("notices").replaceChildren();
  if (!startOf(old)) {
    if (shelve(old)) {
      notify("plain", 'What you had is under "Your earlier work", in the list of starting points.');
    } else if (!confirm("The browser has no room to keep what you have now. Replace it anyway?")) {
      nameStart(old);
      return;
    }
  }
  workbench.work = work;
  offerStarts();
}

async function openLink(): Promise<void> {
  if (!location.hash) return;
  const fragment = location.hash;
  // A reload must bring back later edits, and not the link.
  history.replaceState(null, "", location.pathname + location.search);
  open(await workIn(fragment));
}

async function shareLink(): Promise<void> {
  const value = await linkTo(workbench.work);
  const field = html("input", { value, readonly: "", "aria-label": "Link" });
  field.onfocus = () => field.select();
  try {
    await navigator.clipboard.writeText(value);
    notify("plain", "The link is copied. It holds the spec and the text.", field);
  } catch {
    notify("plain", "Copy this link. It holds the spec and the text.", field);
    field.focus();
  }
}

function reportLinkError(cause: unknown): void {
  if (!(cause instanceof LinkError)) throw cause;
  notify("error", `${cause.message} Your own work is untouched.`);
}

/** Whether a reload would lose nothing. */
function saveNow(): boolean {
  clearTimeout(saveTimer);
  saveTimer = undefined;
  const { work } = workbench;
  nameStart(work);
  if (save(work) || startOf(work)) {
    withdrawSaveNotice?.();
    withdrawSaveNotice = undefined;
    return true;
  }
  const message =
    "The browser will not store this work, so a reload would lose it. Download the spec.";
  withdrawSaveNotice ??= notify("error", message);
  return false;
}

byId("notices").replaceChildren();
setUpTheme();
workbench.work = savedWork() ?? workFrom(library.lessons[0]);
offerStarts();

workbench.onChange = () => {
  clearTimeout(saveTimer);
  saveTimer = window.setTimeout(saveNow, SAVE_AFTER_MS);
};
addEventListener("beforeunload", (event) => {
  if (!saveNow()) event.preventDefault();
});
// A phone may close a hidden page without a word.
document.addEventListener("visibilitychange", () => saveTimer === undefined || saveNow());

starts.onchange = () => {
  const [option] = starts.selectedOptions;
  const work = option && offered.get(option);
  if (work) open(work);
};
byId("share").onclick = () => shareLink().catch(reportLinkError);
byId("download").onclick = () => download(workbench.spec);
addEventListener("hashchange", () => openLink().catch(reportLinkError));
openLink().catch(reportLinkError);
