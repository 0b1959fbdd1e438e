import { operationsOn } from '../../test-support/operations';

const ACCOUNT = '{{ ACCOUNT\nf balance 0.1\n++ TRANSACTION\nf amount 0.2\n++\n}}\n';
const { write, open, edits, refusals, unwritable } = operationsOn(
  'ebenezer',
  `@@ EBENEZER\n@@\n\n${ACCOUNT}++ NOTE\ni n 1\n++\n++ NOTE\n++\n`,
);

test('writes a header first, and properties before sections', () => {
  expect(write({ ACCOUNT: [{ TRANSACTION: [{ amount: 5, date: 20240131 }], name: '' }] })).toBe(
    '@@ EBENEZER\ns version 0.1\ns format 0.1\n@@\n\n{{ ACCOUNT\ns name\n++ TRANSACTION\nf amount 5\ni date 20240131\n++\n}}\n',
  );
});

test("an account's balance is given on request", () => {
  expect(open(undefined, { facts: 'true' }).get('ACCOUNT[0].`closing balance`')).toBe(0.3);
});

unwritable([
  ['5.1', { a: 1 }],
  ['5.2', { A: { b: true } }],
  ['5.3', { 'A B': {} }],
  ['5.4', { A: [{}] }],
  ['5.4', { ACCOUNT: {} }],
  ['4.1', { A: { EBENEZER: {} } }],
  ['4.2', { TRANSACTION: [{}] }],
  ['4.3', { ACCOUNT: [{ balance: '1' }] }],
]);

edits([
  [(file) => file.set('ACCOUNT[0].balance', 7), 'f balance 0.1', 'f balance 7'],
  [(file) => file.set('NOTE[0].n', 1.5), 'i n 1', 'f n 1.5'],
  [(file) => file.set('ACCOUNT[0].name', 'Rent'), '0.1\n', '0.1\ns name Rent\n'],
  [
    (file) => file.set('ACCOUNT[0].TRANSACTION[1]', { amount: 1 }),
    '++\n}}',
    '++\n++ TRANSACTION\nf amount 1\n++\n}}',
  ],
  [(file) => file.rename('NOTE', 'MEMO'), 'NOTE\ni n 1\n++\n++ NOTE', 'MEMO\ni n 1\n++\n++ MEMO'],
  [(file) => file.delete('NOTE[0]'), '++ NOTE\ni n 1\n++\n', ''],
  [(file) => file.delete('ACCOUNT[0]'), ACCOUNT, ''],
]);

refusals([
  ['6.1', (file) => file.get('ACCOUNT[1]')],
  ['4.1', (file) => file.delete('EBENEZER')],
  ['3.6', (file) => file.rename('NOTE', 'ACCOUNT')],
]);
