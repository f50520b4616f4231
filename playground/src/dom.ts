// Every node is made here or by CodeMirror, and a string always becomes text: none is read as markup.

export type Child = Node | string;
type Attributes = Record<string, string | number>;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function button(attributes: Attributes, act: () => void, ...children: Child[]): HTMLElement {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.onclick = act;
  return element;
}

export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element as E;
}

/** The names of the classes that apply. */
export function classes(conditions: Record<string, boolean>): string {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}

/** Gives a class to these elements alone, of those in `within`. */
export function light(
  within: Element,
  name: string,
  elements: (Element | null | undefined)[],
): void {
  for (const element of within.querySelectorAll(`.${name}`)) element.classList.remove(name);
  for (const element of elements) element?.classList.add(name);
}

/** The least rectangle that holds some elements. */
export function boundsOf(elements: Element[]): DOMRect {
  const rectangles = elements.map((element) => element.getBoundingClientRect());
  const all = (side: "left" | "top" | "right" | "bottom") => rectangles.map((it) => it[side]);
  const [left, top] = [Math.min(...all("left")), Math.min(...all("top"))];
  return new DOMRect(left, top, Math.max(...all("right")) - left, Math.max(...all("bottom")) - top);
}

/** Scrolls one box, and never the page, if some elements are not well inside it. */
export function reveal(box: Element, elements: (Element | null | undefined)[]): void {
  const present = elements.flatMap((element) => element ?? []);
  if (present.length === 0) return;
  const [outer, inner] = [box.getBoundingClientRect(), boundsOf(present)];
  const shift = (near: "left" | "top", far: "right" | "bottom") => {
    const room = outer[far] - outer[near];
    // Wide enough for a table's sticky headings.
    const margin = room / 5;
    if (inner[near] >= outer[near] + margin && inner[far] <= outer[far] - margin) return 0;
    if (inner[far] - inner[near] > room) return inner[near] - outer[near] - margin;
    return (inner[near] + inner[far] - outer[near] - outer[far]) / 2;
  };
  box.scrollBy(shift("left", "right"), shift("top", "bottom"));
}

/** Runs the action of a key that is pressed with no modifier. */
export function onKeys(element: HTMLElement, actions: Record<string, () => void>): void {
  element.addEventListener("keydown", (event) => {
    const act = actions[event.key];
    if (!act || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    act();
  });
}
