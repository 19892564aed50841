import fs from 'node:fs';
import type { Content } from './respond.ts';

/** Where the build puts the page: beside the bundle that this module is part of. */
const FOLDER = new URL('editor/', import.meta.url);

const FILES = [
  ['page.js', 'text/javascript'],
  ['page.css', 'text/css'],
  ['icon.svg', 'image/svg+xml'],
] as const;

function shell(token: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>tsgettext</title>
    <link rel="icon" href="icon.svg?token=${token}" />
    <link rel="stylesheet" href="page.css?token=${token}" />
    <script type="module" src="page.js?token=${token}"></script>
  </head>
  <body></body>
</html>
`;
}

/** The page and its files, by route. They are read once, so no request ever names a file. */
export function loadAssets(token: string): Map<string, Content> {
  const assets = new Map<string, Content>([['GET /', { type: 'text/html', body: shell(token) }]]);
  for (const [name, type] of FILES)
    assets.set(`GET /${name}`, { type, body: fs.readFileSync(new URL(name, FOLDER)) });
  return assets;
}
