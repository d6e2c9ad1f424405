// The modules that `lamstep play` was given. The server lists them in the page itself, so no address can add to them.

export interface ServedModule {
  /** The name of its file. */
  readonly name: string;
  /** The machines and statements that were asked for, as in ./file.mjs#id. */
  readonly ids: readonly string[];
  /** Where its code is, or else why it cannot be loaded. */
  readonly address?: string;
  readonly fault?: string;
}

export function servedModules(): ServedModule[] {
  const list = document.querySelector<HTMLMetaElement>('meta[name="lamstep-modules"]')?.content;
  return list === undefined ? [] : (JSON.parse(decodeURIComponent(list)) as ServedModule[]);
}
