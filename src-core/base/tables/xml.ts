import { Parser } from 'htmlparser2';
import { InputError } from '../errors.ts';

const MAX_DEPTH = 64;

export interface XmlVisitor {
  /** `offset` is where the tag begins in the text. */
  open?: (tag: string, attributes: Partial<Record<string, string>>, offset: number) => void;
  /** `tags` are those around the text, outermost first. One text may come in several pieces. */
  text?: (text: string, tags: readonly string[]) => void;
  /** `implied` if the file lacks this closing tag, as when it was cut short. */
  close?: (tag: string, implied: boolean) => void;
}

/** Walks through XML, with prefixes taken off its tags. Only XML's own entities are expanded. */
export function walkXml(
  xml: string,
  visitor: XmlVisitor,
  tooDeep = () => new InputError(`the file's tags are nested more than ${MAX_DEPTH} deep`),
): void {
  const tags: string[] = [];
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (tags.push(name.slice(name.indexOf(':') + 1)) > MAX_DEPTH) throw tooDeep();
        visitor.open?.(tags[tags.length - 1], attributes, parser.startIndex);
      },
      ontext: (text) => visitor.text?.(text, tags),
      onclosetag(_, implied) {
        const tag = tags.pop() ?? '';
        visitor.close?.(tag, implied && !xml.startsWith('/>', parser.endIndex - 1));
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}
