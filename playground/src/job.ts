// Work that brings a part of the page up to date. Requests that come while it runs make one more run.

import { Abandoned } from "./remote.ts";
import { notify } from "./views/notice.ts";

export class Job {
  readonly #name: string;
  readonly #region: Element;
  readonly #run: () => Promise<void>;
  #isWanted = false;
  #running: Promise<void> | undefined;
  #withdrawNotice = () => {};

  /** `region` is marked busy while the job runs. */
  constructor(name: string, region: Element, run: () => Promise<void>) {
    this.#name = name;
    this.#region = region;
    this.#run = run;
  }

  readonly request = (): void => {
    this.#isWanted = true;
    this.#region.ariaBusy = "true";
    // An editor that is reporting a change takes no other.
    this.#running ??= Promise.resolve().then(() => this.#work());
  };

  /** Waits until no run is due. */
  async finish(): Promise<void> {
    await this.#running;
  }

  async #work(): Promise<void> {
    let failures = 0;
    while (this.#isWanted) {
      this.#isWanted = false;
      try {
        await this.#run();
        this.#withdrawNotice();
      } catch (cause) {
        if (cause instanceof Abandoned || ++failures === 1) this.#isWanted = true;
        else this.#report(cause);
      }
    }
    this.#running = undefined;
    this.#region.ariaBusy = "false";
  }

  #report(cause: unknown): void {
    const why = cause instanceof Error ? cause.message : String(cause);
    const message = `${this.#name} stopped: ${why}. Your work is kept, and the next edit tries again.`;
    this.#withdrawNotice = notify("error", message);
  }
}
