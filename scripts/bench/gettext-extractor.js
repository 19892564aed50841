// The JavaScript peer, set up for WordPress's functions as its manual describes. It reads the files named in `list`.
import { readFileSync } from 'node:fs';
import { GettextExtractor, JsExtractors } from 'gettext-extractor';

const signatures = {
  __: { text: 0 },
  _x: { text: 0, context: 1 },
  _n: { text: 0, textPlural: 1 },
  _nx: { text: 0, textPlural: 1, context: 3 },
};
const owners = ['', 'wp.i18n.', 'i18n.', 'external_wp_i18n_namespaceObject.'];

const extractor = new GettextExtractor();
const parser = extractor.createJsParser(
  Object.entries(signatures).map(([name, positions]) =>
    JsExtractors.callExpression(
      owners.map((owner) => owner + name),
      { arguments: positions },
    ),
  ),
);
for (const file of readFileSync('list', 'utf8').split('\n')) parser.parseFile(file);
extractor.savePotFile('peer.pot');
