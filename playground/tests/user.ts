// What a user does on the page, and what they see. Each action waits until the page is at rest.

import type { Locator, Page } from "playwright-core";

export class User {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async rest(): Promise<void> {
    await this.page.waitForFunction(async () => {
      // Scrolling and resizing are reported with a frame.
      for (let frame = 0; frame < 2; frame++) {
        await new Promise(requestAnimationFrame);
        if (document.querySelector('[aria-busy="true"]')) frame = -1;
      }
      return true;
    });
  }

  async visit(address: string): Promise<void> {
    await this.page.goto(address);
    await this.rest();
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.rest();
  }

  async newTab(address: string): Promise<User> {
    const tab = new User(await this.page.context().newPage());
    await tab.visit(address);
    return tab;
  }

  /** With the events that a page gets when a user closes it. */
  async closeTab(): Promise<void> {
    await Promise.all([
      this.page.waitForEvent("close"),
      this.page.close({ runBeforeUnload: true }),
    ]);
  }

  editor(name: "Spec" | "Text"): Locator {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  /** Replaces all that an editor holds, and does not wait. */
  async paste(name: "Spec" | "Text", text: string): Promise<void> {
    await this.editor(name).press("ControlOrMeta+a");
    await this.editor(name).press("Delete");
    await this.editor(name).evaluate((editor, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      // Firefox empties the data of a ClipboardEvent that a script makes.
      editor.dispatchEvent(Object.assign(new Event("paste"), { clipboardData }));
    }, text);
  }

  /** Leaves the lexer at the start of the text. */
  async write(spec: string, text: string): Promise<void> {
    await this.paste("Spec", spec);
    await this.paste("Text", text);
    await this.press("ControlOrMeta+Home");
  }

  async append(name: "Spec" | "Text", text: string): Promise<void> {
    await this.editor(name).press("ControlOrMeta+End");
    await this.page.keyboard.type(text);
    await this.rest();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.rest();
  }

  async click(target: string | Locator, clickCount = 1): Promise<void> {
    const byName = (name: string) => this.page.getByRole("button", { name, exact: true });
    await (typeof target === "string" ? byName(target) : target).click({ clickCount });
    await this.rest();
  }

  step(times = 1): Promise<void> {
    return this.click("Next step", times);
  }

  view(stage: string): Promise<void> {
    return this.click(this.page.getByRole("radio", { name: stage }));
  }

  /** Opens a starting point, or the work with this name. */
  async open(name: string): Promise<void> {
    await this.page.locator("#open").click();
    await this.click(this.page.locator("#works").getByText(name, { exact: true }));
  }

  /** Clicks the row of the token at this line and column. */
  async choose(place: string): Promise<void> {
    await this.rest();
    const cell = this.page.getByRole("gridcell", { name: place, exact: true });
    for (const key of ["Home", "PageDown", "PageDown", "PageDown"]) {
      if (await cell.isVisible()) break;
      await this.page.getByRole("grid").focus();
      await this.press(key);
    }
    await this.click(cell);
  }

  /** Whether some elements match, and all lie wholly inside a box. */
  sees(selector: string, box: string): Promise<boolean> {
    return this.page.locator(selector).evaluateAll((elements, box) => {
      const outer = document.querySelector(box)?.getBoundingClientRect() ?? new DOMRect();
      const isInside = ({ left, top, right, bottom, width }: DOMRect) =>
        width > 0 &&
        Math.min(left - outer.left, top - outer.top, outer.right - right, outer.bottom - bottom) >
          -1;
      return elements.length > 0 && elements.every((it) => isInside(it.getBoundingClientRect()));
    }, box);
  }

  /** The text of each visible element that matches. */
  all(selector: string): Promise<string[]> {
    return this.page.locator(selector).filter({ visible: true }).allTextContents();
  }

  async read(selector: string): Promise<string> {
    return (await this.all(selector)).join("\n");
  }

  /** The rows of the token table that are on the screen: place, kind, text and value. */
  rows(): Promise<string[][]> {
    const cells = (rows: Element[]) =>
      rows.map((row) => Array.from(row.children, (cell) => cell.textContent));
    return this.page.locator("#token-rows tr").evaluateAll(cells);
  }

  async kinds(): Promise<string> {
    return (await this.rows()).map(([, kind]) => kind).join(" ");
  }
}
