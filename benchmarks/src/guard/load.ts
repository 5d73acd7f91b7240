/** Imports one of our packages as this file's folder sees it. The release's folder gets a copy. */
export const importOurs = (name: string): Promise<Record<string, unknown>> =>
  import(`@lifofifo/${name}`) as Promise<Record<string, unknown>>;
