import { operationsOn } from '../../test-support/operations';

const BLOCK = '@@begin|format:sh@@\nmake\n@@note:x@@\n@@end@@\n';
const { write, open, edits, refusals, unwritable } = operationsOn(
  'econtent',
  `One\n@title@  Notes\ntwo\n${BLOCK}Three\n@g|a@ 1\n@g|b@\n`,
  { fileName: 'blog/.manifest' },
);

test('writes the parts, then the tags', () => {
  expect(write({ t: 1, _: ['a', [{ k: 'l', _: 'b' }]], g: { e: '' } })).toBe(
    'a\n\n@@begin|k:l@@\nb\n@@end@@\n\n@t@ 1\n@g|e@\n',
  );
});

test('facts about the file are given on request', () => {
  expect(open('', { facts: 'true' }).data).toEqual({
    _filename: '.manifest',
    _basename: '',
    _extension: 'manifest',
  });
});

test('a line of blanks is text, and stays when the block below it goes', () => {
  expect(String(open(` \n${BLOCK}`).delete('_[1]'))).toBe(' \n');
});

unwritable([
  ['4.1', { a: [] }],
  ['4.1', { a: {} }],
  ['4.2', { _a: '' }],
  ['4.3', { a: ' ' }],
  ['4.4', { _: ['a', 'b'] }],
  ['4.5', { _: ['@a@'] }],
]);

edits([
  [(file) => file.set('title', 'Memo'), 'Notes', 'Memo'],
  [(file) => file.set('_[0]', 'New'), 'One\n@title@  Notes\ntwo', 'New\n@title@  Notes'],
  [(file) => file.set('_[1][1]._', 'text'), 'x@@\n', 'x@@\ntext\n'],
  [(file) => file.set('_[1][0].format', 'py'), ':sh', ':py'],
  [(file) => file.set('writer', 'Ines'), '@g|b@\n', '@g|b@\n@writer@ Ines\n'],
  [(file) => file.rename('g', 'h'), '@g|a@ 1\n@g|b@', '@h|a@ 1\n@h|b@'],
  [(file) => file.delete('_[1][0]'), 'format:sh@@\nmake\n@@', ''],
  [(file) => file.delete('_[1]'), BLOCK, '\n'],
  [(file) => file.delete('g.a').delete('g.b'), '@g|a@ 1\n@g|b@\n', ''],
]);

refusals([
  ['5.1', (file) => file.get('g.c')],
  ['2.5', (file) => file.rename('title', 'g')],
]);
