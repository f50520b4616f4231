// The dialog that renames a spec's main file, and with it the work.

import { byId } from "../dom.ts";
import { isPath } from "../work/work.ts";

export interface Renamable {
  readonly main: string;
  /** Those of all the spec's files. */
  readonly paths: string[];
  rename(main: string): void;
}

export function setUpRenaming(spec: Renamable): void {
  const dialog = byId<HTMLDialogElement>("renaming");
  const field = byId<HTMLInputElement>("new-name");
  const wanted = () => field.value.trim().replace(/(\.lex)?$/, ".lex");
  const objection = (name: string) => {
    if (!isPath(name) || name.includes("/")) return "Use letters a to z, digits, - and _.";
    return name !== spec.main && spec.paths.includes(name) ? `The spec has a ${name}.` : "";
  };
  field.oninput = () => field.setCustomValidity(objection(wanted()));
  byId("rename").onclick = () => {
    field.value = spec.main.replace(/^.*\//, "");
    field.setCustomValidity("");
    dialog.showModal();
    field.select();
  };
  byId("cancel-renaming").onclick = () => dialog.close();
  dialog.onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    // It stays in its folder, from which its includes are found.
    spec.rename(spec.main.replace(/[^/]*$/, wanted()));
  };
}
