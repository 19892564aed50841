import { expect, test } from '@jest/globals';
import { describeWith } from '../../../test/support/programs.ts';
import { engineOf, php, translateAll } from './support.ts';

describeWith(['apertium', '/usr/share/apertium/modes/eng-spa.mode'], 'apertium', () => {
  const engine = engineOf({ driver: 'apertium' });

  test('translates around placeholders, markup and its own special characters', async () => {
    const sources = [
      php('The house of %1$s has {count} <b>windows</b>'),
      php('%d red book', '%d red books'),
      php('%s is a dog.'),
      'You have WordPress',
      'cat [1] ^ $ / \\ @ * # ~ < dog',
    ];
    expect(await translateAll(engine, sources, { locale: 'es_MX' })).toEqual([
      'La casa de %1$s tiene {count} <b>ventanas</b>',
      '%d libro rojo / %d libros rojos',
      '%s es un perro.',
      'Tienes WordPress',
      expect.stringMatching(/^\w+ \[1\] \^ \$ \/ \\ @ \* # ~ < \w+$/),
    ]);
  });

  test('says so when it has no pair for a language', async () => {
    await expect(translateAll(engine, ['cat'], { locale: 'tlh' })).rejects.toMatchObject({
      kind: 'unsupported-locale',
    });
  });
});
