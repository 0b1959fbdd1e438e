import { convert } from '../../api/formats';

const HEADS = [
  '#cloud-config',
  '#:schema ./app.json',
  '#!/usr/bin/env ansible-playbook',
  '#%RAML 1.0',
  '#include',
  '## template: jinja\n#cloud-config',
  '# yaml-language-server: $schema=app.json',
  '# -*- coding: utf-8 -*-',
  '# vim: set ts=2:',
];

describe.each(HEADS)('%j', (head) => {
  const yaml = `${head}\nusers:\n  a: 1\nb: 2\n`;

  test('stays as it was, and at the top when the first entry moves', () => {
    expect(convert(yaml, { from: 'yaml', to: 'yaml' })).toBe(yaml);
    expect(convert(yaml, { from: 'yaml', to: 'toml', sections: true })).toBe(
      `${head}\nb = 2\n\n[users]\na = 1\n`,
    );
  });

  test('comes back from YINI', () => {
    expect(convert(convert(yaml, { from: 'yaml' }), { from: 'yini', to: 'yaml' })).toBe(yaml);
  });
});

test('a directive inside the file comes back from YINI', () => {
  const yaml = 'a: 1\n#tfsec:ignore:open\n## @param b Size\nb: 2 #checkov:skip=K1\n';
  expect(convert(convert(yaml, { from: 'yaml' }), { from: 'yini', to: 'yaml' })).toBe(yaml);
});

test.each([
  ['yaml', 'yini', '#!/bin/x\na: 1', '#!/bin/x\na = 1\n'],
  ['yaml', 'toml', 'a: 1\n#region\nb: 2', 'a = 1\n#region\nb = 2\n'],
  ['yaml', 'yini', '#a note\na: 1 #note', '// a note\na = 1 // note\n'],
  ['yini', 'yaml', '--max-age = 1\na = 1', '# max-age = 1\na: 1\n'],
  ['yini', 'yaml', '//!/bin/x\na = 1', '# !/bin/x\na: 1\n'],
  ['yini', 'yaml', '/*cloud-config*/\na = 1', '# cloud-config\na: 1\n'],
  ['yaml', 'yaml', '\n#!/bin/x\na: 1', '# !/bin/x\na: 1\n'],
  ['yaml', 'yaml', '# cloud-config\na: 1', '# cloud-config\na: 1\n'],
])('from %s to %s, %j makes no directive and loses none', (from, to, text, expected) => {
  expect(convert(text, { from, to })).toBe(expected);
});
