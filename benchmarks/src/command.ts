import { parseArgs, type ParseArgsConfig } from 'node:util';

type Options = ParseArgsConfig['options'];
type Parsed<O extends Options> = ReturnType<
  typeof parseArgs<{ options: O; allowPositionals: true }>
>;

/** A command line of words and options, which answers a mistake with its cause and the usage. */
export class Command {
  private readonly usage: string;

  constructor(usage: string) {
    this.usage = usage;
  }

  read<const O extends Options>(options: O): Parsed<O>['values'] & { words: string[] } {
    const args = process.argv.slice(2).filter((word) => word !== '--');
    try {
      const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
      return { ...values, words: positionals };
    } catch (error) {
      return this.fail((error as Error).message);
    }
  }

  fail(cause: string): never {
    console.error(`${cause}\n\n${this.usage}`);
    process.exit(1);
  }
}
