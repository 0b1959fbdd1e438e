import { editionNamed } from '../../src/yini/edition';
import { ROLES } from '../../src/yini/roles';
import { tellOfLackingRoles } from './roles';

function toldOf(...editions) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  tellOfLackingRoles(editions);
  const lines = warn.mock.calls.flat();
  warn.mockRestore();
  return lines;
}

function withRoles(name, roles) {
  const rules = Object.fromEntries(roles.map((role) => [`${role}Rule`, { role }]));
  return { meanings: { ...editionNamed().meanings, name, rules } };
}

test('every port has every role', () => {
  expect(toldOf(withRoles('all', ROLES))).toEqual([]);
});

test('each port that lacks a role is named, with the editions that use it', () => {
  const editions = [
    withRoles('rc7', ['member']),
    withRoles('rc9', ['member', 'dottedName']),
    withRoles('rc10', ['dottedName']),
  ];
  expect(toldOf(...editions)).toEqual(
    ['Python', 'Go', 'Java'].map((port) =>
      expect.stringContaining(
        `The ${port} port lacks the role "dottedName", and so refuses the tables of rc9, rc10.`,
      ),
    ),
  );
});
