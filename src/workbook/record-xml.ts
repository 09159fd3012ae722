/** In Excel each record is a custom XML part of the file (`customXml/item1.xml`…), with its key in the namespace. */
const NAMESPACE = "urn:res-reservas:record:";
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const RECORD = new RegExp(`<record xmlns="${NAMESPACE}([^"]*)"\\s*(?:/>|>([^<]*)</record>)`);

export function recordNamespace(key: string): string {
  return NAMESPACE + encodeURIComponent(key);
}

export function recordXml(key: string, text: string): string {
  const escaped = text.replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<record xmlns="${recordNamespace(key)}">${escaped}</record>`;
}

/** Undefined for a part that is not one of our records. */
export function parseRecordXml(xml: string): { key: string; text: string } | undefined {
  const match = RECORD.exec(xml);
  if (!match) return undefined;
  const text = (match[2] ?? "").replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? entity),
  );
  return { key: decodeURIComponent(match[1]), text };
}
