import { expect, test } from 'vitest';
import { decode } from './decode';

/** Node can only decode legacy text, so each letter's bytes are found by trying them all. */
function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  const note = (...bytes) =>
    bytesOf.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
  if (/[\u3000-\uffff]/.test(text))
    for (let lead = 0xfe; lead > 0x80; lead--)
      for (let trail = 0x40; trail < 0xff; trail++) note(lead, trail);
  for (let byte = 0; byte < 256; byte++) note(byte);
  return Uint8Array.from([...text].flatMap((sign) => bytesOf.get(sign)));
}

test.each([
  ['windows-1250', 'Zemědělství,Těžba,Průmysl,Služby'],
  ['windows-1250', 'Górnictwo,Przemysł,Usługi,Łączność'],
  ['windows-1251', 'Добыча,Торговля,Транспорт'],
  ['windows-1253', 'Γεωργία,Εμπόριο,Μεταφορές'],
  ['windows-1254', 'Tarım,İnşaat,Ulaştırma,Eğitim'],
  ['shift_jis', '農業,鉱業,製造業,建設,商業'],
  ['shift_jis', 'りんご,みかん'],
  ['gb18030', '农业,采矿业,制造业,建筑业'],
  ['big5', '農業,礦業,製造業,運輸,金融'],
  ['euc-kr', '농업,광업,제조업'],
  ['windows-1252', 'Müller'],
  ['windows-1252', 'Færøerne,Østrig,Grækenland,Rumænien'],
  ['windows-1252', 'België,Italië,Roemenië,Oekraïne'],
  ['windows-1252', 'Müller,Åström,Muñoz,Søren,François,Þór'],
  ['windows-1252', '“Food”,Men’s,2–1,½,…,5 €,m²'],
])('%s: %s', async (encoding, labels) => {
  const text = `${'1,2,3\n'.repeat(100)}${labels}`;
  expect(await decode(encoded(text, encoding))).toMatchObject({ encoding, text });
});
