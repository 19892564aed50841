/** The header entry of a small PO file, and the blank line after it: eight lines. */
export function poHeader(language = 'de', plural = 'nplurals=2; plural=(n != 1);', charset = 'UTF-8') {
  const fields = [
    `Language: ${language}`,
    'MIME-Version: 1.0',
    `Content-Type: text/plain; charset=${charset}`,
    'Content-Transfer-Encoding: 8bit',
    `Plural-Forms: ${plural}`,
  ];
  return `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join('')}\n`;
}
