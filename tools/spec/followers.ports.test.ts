import { editionWith } from '../compile/test-support/edition-with';
import { followingOf } from './followers';

jest.setTimeout(120_000);

const edition = editionWith(
  { 'editions/YiniRc8DraftLexer.g4': [["'none'", "'nil'"]] },
  'rc8-draft',
);
const after = { verdict: 'accepted', json: '{"a":null}', diagnostics: [], wording: [] } as const;
const before = { ...after, verdict: 'refused' } as const;
const changed = [{ kind: 'gained', text: 'a = nil', mode: 'lenient', before, after }] as const;
const reader = {
  name: 'rc8-draft',
  count: 1,
  sideEffectCount: 0,
  isCompared: true,
  isEdited: true,
  faults: [],
};
const findings = { format: 'yini', readers: [{ ...reader, changed }], groups: [], gaps: [] };

test('the ports that run on tables follow an edit, and Java is left out', async () => {
  const { ports, faults } = await followingOf([edition], findings, false);
  expect(ports).toEqual([
    'Python and Go: the same answers as the main reader on 1 changed input.',
    'Java: left out, since it needs a run without ONLY.',
  ]);
  expect(faults.get('rc8-draft')).toEqual([]);
});

test('a port that answers otherwise is a fault, as Java does before generation', async () => {
  const { ports, faults } = await followingOf([edition], findings, true);
  expect(ports).toContain('Java: other answers. See the faults below.');
  expect(faults.get('rc8-draft')?.join('\n')).toMatch(/java port agrees:\n +"a = nil"\n.*refused/);
});

test('a port that lacks a role says so, and is not said to agree', async () => {
  const newer = { ...edition, portable: { ...edition.portable, roles: ['path'] } };
  const { ports } = await followingOf([newer], findings, false);
  expect(ports.slice(0, 2)).toEqual([
    expect.stringMatching(/^Python: .*lacks.*path/),
    expect.stringMatching(/^Go: .*lacks.*path/),
  ]);
});
