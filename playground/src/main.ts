// Starts the page, and moves work in and out of it: starting points, links, downloads and reloads.

import { byId, html } from "./dom.ts";
import { notify } from "./views/notice.ts";
import { setUpTheme } from "./views/theme.ts";
import { WorksView } from "./views/works.ts";
import { download } from "./work/download.ts";
import type { Entry } from "./work/entries.ts";
import { Keeper } from "./work/keeper.ts";
import { startOf } from "./work/library.ts";
import { LinkError, linkTo, workIn } from "./work/link.ts";
import { Workbench } from "./workbench.ts";

const SAVE_AFTER_MS = 400;

const workbench = new Workbench();
const keeper = new Keeper(workbench);
let saveTimer: number | undefined;

/** Whether closing the tab would lose nothing. */
function save(): boolean {
  clearTimeout(saveTimer);
  const outcome = keeper.save();
  const { entry } = keeper;
  const name = entry?.name ?? startOf(workbench.work)?.title ?? workbench.work.main;
  const isSafe = outcome !== "refused";
  byId("work-name").textContent = name;
  byId("saved").textContent = isSafe ? (entry ? "saved" : "") : "not saved";
  byId("unsaved").hidden = isSafe;
  if (outcome === "forked") {
    notify(
      "plain",
      `Another tab has changed this work. Both are kept, and this one is now ${name}.`,
    );
  }
  return isSafe;
}

function open(chosen: Pick<Entry, "work" | "version">): void {
  if (!save() && !confirm("What you have now is not saved. Replace it anyway?")) return;
  const old = keeper.entry;
  byId("notices").replaceChildren();
  if (old && old.version.id !== chosen.version?.id) {
    notify("plain", `What you had is kept under Open, as ${old.name}.`);
  }
  keeper.open(chosen);
  save();
}

async function openLink(): Promise<void> {
  if (!location.hash) return;
  const fragment = location.hash;
  // A reload must bring back later edits, and not the link.
  history.replaceState(null, "", location.pathname + location.search);
  open({ work: await workIn(fragment) });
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

/** Runs an action on a link, with the header busy meanwhile. */
async function withLink(act: () => Promise<void>): Promise<void> {
  byId("header").ariaBusy = "true";
  try {
    await act();
  } catch (cause) {
    if (!(cause instanceof LinkError)) throw cause;
    notify("error", `${cause.message} Your own work is untouched.`);
  } finally {
    byId("header").ariaBusy = "false";
  }
}

byId("notices").replaceChildren();
setUpTheme();
new WorksView({ list: save, open, erase: save });
keeper.resume();
save();

workbench.onChange = () => {
  clearTimeout(saveTimer);
  saveTimer = window.setTimeout(save, SAVE_AFTER_MS);
};
addEventListener("beforeunload", (event) => {
  if (!save()) event.preventDefault();
});
// A phone may close a hidden page without a word, and another tab may have made room.
addEventListener("pagehide", save);
document.addEventListener("visibilitychange", save);

byId("share").onclick = () => withLink(shareLink);
byId("download").onclick = async () => download(await workbench.usedSpec());
addEventListener("hashchange", () => withLink(openLink));
void withLink(openLink);
