/** The package has no types. These are the parts of it that we use. */
declare module 'saxen' {
  export function decode(text: string): string;

  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: 'closeTag' | 'text', listener: (text: string) => void): void;
    on(event: 'error', listener: () => void): void;
    write(xml: string): void;
    end(): void;
  }
}
