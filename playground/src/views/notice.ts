// One message at a time, under the page's header.

import { button, byId, type Child, html } from "../dom.ts";

/** Returns a function that takes the message away again. */
export function notify(tone: "error" | "plain", ...content: Child[]): () => void {
  const withdraw = () => notice.remove();
  const notice = html(
    "div",
    { class: `notice ${tone}`, role: tone === "error" ? "alert" : "status" },
    html("p", {}, ...content),
    button({}, withdraw, "Dismiss"),
  );
  byId("notices").replaceChildren(notice);
  return withdraw;
}
