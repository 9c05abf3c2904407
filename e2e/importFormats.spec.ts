import { fieldFiles } from '../src/testing/fieldFiles';
import { ods, odsNumber, odsRow, odsText, xls } from '../src/testing/otherWorkbooks';
import { offer } from './support/ownTables';
import { expect, expectValues, press, test } from './support/page';

test('the readers that are loaded lazily work in the worker, and so do their refusals', async ({ page }) => {
  await page.goto('?data=model&n=5');
  const arcs = [
    ['a', 'b', 2],
    ['b', 'c', 3],
    ['c', 'a', 4],
  ];
  const greek = Buffer.from(
    'from,to,weight\n\xc3\xe5\xf9\xf1\xe3\xdf\xe1,\xc5\xec\xf0\xfc\xf1\xe9\xef,6',
    'latin1',
  );
  const files = [
    [xls(arcs), 9, 'Excel workbook'],
    [xls(arcs, 'biff5'), 9, 'Excel workbook'],
    [
      ods(arcs.map(([from, to, weight]) => odsRow([odsText(from), odsText(to), odsNumber(weight)]))),
      9,
      'OpenDocument',
    ],
    [fieldFiles.graphml, 2.5, 'Salt & pans'],
    [greek, 6, 'Γεωργία'],
  ];
  for (const [content, total, text] of files) {
    await offer(page, 'file', content);
    await expectValues(page, { 'preview-total': total });
    await expect(page.getByRole('dialog')).toContainText(text);
    await press(page, 'Cancel');
  }
  await offer(page, 'cut.xls', xls(arcs).slice(0, 1500));
  await expect(page.getByRole('alert')).toContainText('The workbook is damaged or cut short');
});
