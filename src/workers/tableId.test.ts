import { expect, test, vi } from 'vitest';
import { serve } from './serve';
import './table.worker';

vi.mock('./serve');

// Links and saved matrices name a table by its id, so these two links of release 0.1.0 must keep theirs.
test.each([
  [
    'own-336cef52a875',
    'table1.eJwVjEEOwjAQA__i81ZqkbjkBjwD9bBJNygo7UpJgEPVB_EOPkb2Znts74haVm5wkKDboGWRAsJbSk26wU2Exj4L3I6WmgncOP6-vVRf_inBtg_lXHuS2UsX7o5Ld1fMhEVCWo3aVcz6MTzSdKbhRON8HH8h7ilq',
  ],
  [
    'own-6fbfb539f785',
    'table2.eJwVjE0OgjAQhe_y1qMBEjbdqXHhGQyLAgOpKZ1kWtRIOJDn8GK2u_f7bZhEF5tgwIOEg-jICsKTNToJMA0h2d4zzIbkUhG42On3zaO49g8eyncW62NOvO05C3PHKbszOsLIg1tKa2qCyhpGF-ZCY1VRmOrYtIQPq9zi9W0Lbspz3gmTl1eBVVS3dGio6vb9DzRNOQY',
  ],
])('a stored link keeps the id %s', (id, fragment) => {
  const [[calls]] = vi.mocked(serve).mock.calls;
  expect([...calls.fromFragment(fragment)]).toMatchObject([{ id }]);
});
