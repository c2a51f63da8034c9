import { format } from 'echarts/core';
import { formatDate } from '#renderer/lib/format-date.ts';
import type { Figure } from '../chart/figure.ts';
import { figureSvg } from '../chart/paper.ts';
import STYLE from './page.css?raw';

/** Text that is already HTML. All other text is escaped on its way into a page. */
class Markup {
  readonly source: string;
  constructor(source: string) {
    this.source = source;
  }
}

export type Content = string | Markup | Content[];

function render(content: Content): string {
  if (Array.isArray(content)) return content.map(render).join('\n');
  return content instanceof Markup ? content.source : format.encodeHTML(content);
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...contents.map(render)));
}

export function table(head: string[], rows: string[][]): Markup {
  const row = ([first, ...rest]: string[]) =>
    markup`<tr><th scope="row">${first}</th>${rest.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
  const headings = head.map((cell) => markup`<th scope="col">${cell}</th>`);
  return markup`<div class="wide" tabindex="0"><table><thead><tr>${headings}</tr></thead><tbody>${rows.map(row)}</tbody></table></div>`;
}

export function picture(figure: Figure): Markup {
  return markup`<img alt="${figure.title}" src="data:image/svg+xml,${encodeURIComponent(figureSvg(figure))}">`;
}

/** Nothing, if the body is empty. */
export function section(heading: string, body: Content[]): Content {
  return body.length ? markup`<h2>${heading}</h2>\n${body}` : [];
}

/** A page that needs no other file, and runs no script. */
export function reportPage(title: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
<main>
<h1>${title}</h1>
<p>Made with PhaseUp, ${formatDate(Date.now())}.</p>
${body}
</main>
</html>
`.source;
}
