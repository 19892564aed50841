import fs from 'node:fs';
import path from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { configSchema } from '../../packages/project/src/config/schema.ts';
import { DIST } from './layout.ts';

/** Writes the JSON Schema of the config. Checks that are code, such as that of a keyword spec, are left out. */
export function writeConfigSchema(): void {
  const schema = { title: 'tsgettext config', ...toJsonSchema(configSchema, { errorMode: 'ignore' }) };
  fs.writeFileSync(path.join(DIST, 'config.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
}
