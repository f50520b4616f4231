// The browser's two stores, which may be full or forbidden.

/** Even naming a store throws where the user has forbidden it. */
type Store = "sessionStorage" | "localStorage";

function attempt<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

export function read(store: Store, key: string): unknown {
  return attempt(() => JSON.parse(window[store].getItem(key) ?? "null"));
}

/** Whether the browser took it. If not, the key keeps the value that it had. */
export function write(store: Store, key: string, value: unknown): boolean {
  const written = attempt(() => {
    window[store].setItem(key, JSON.stringify(value));
    return true;
  });
  return written ?? false;
}

export function erase(store: Store, key: string): void {
  attempt(() => window[store].removeItem(key));
}

export function keys(store: Store): string[] {
  return attempt(() => Object.keys(window[store])) ?? [];
}
