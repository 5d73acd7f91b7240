/** Imports a package as this file's folder sees it. Each release's folder gets a copy. */
export default (name: string): Promise<Record<string, unknown>> =>
  import(name) as Promise<Record<string, unknown>>;
