import { operationsOn } from '../../test-support/operations';

describe('the closed form', () => {
  const { write, edits, refusals, unwritable } = operationsOn(
    'acorn',
    'Pad.Top: 4\nKiosk\n    Name: A\n]\nKiosk.Wide: yes\n',
  );

  test('is written for data without a header', () => {
    expect(write({ A: { L: [{ B: 1 }], T: 'x\ny', O: '[' } })).toBe(
      'A\n  L[]\n    B: 1\n  ]\n  T: [\n    x\n    y\n  ]\n  O: [\n    [\n  ]\n]\n',
    );
  });

  unwritable([
    ['6.1', { A: null }],
    ['6.2', { 'A.B': '' }],
    ['6.2', { $children: [] }],
    ['6.3', { A: ['x'] }],
    ['6.4', { A: 'x\n]' }],
  ]);
  edits([
    [(file) => file.set('Kiosk.Name', 'B\nC'), 'Name: A', 'Name: [\n      B\n      C\n    ]'],
    [(file) => file.set('Kiosk.Id', '7'), 'A\n', 'A\n    Id: 7\n'],
    [(file) => file.set('Pad.Left', '5'), '4\n', '4\nPad.Left: 5\n'],
    [
      (file) => file.rename('Kiosk', 'Till'),
      'Kiosk\n    Name: A\n]\nKiosk',
      'Till\n    Name: A\n]\nTill',
    ],
    [(file) => file.delete('Kiosk'), 'Kiosk\n    Name: A\n]\nKiosk.Wide: yes\n', ''],
    [(file) => file.delete('Pad.Top'), 'Pad.Top: 4\n', ''],
  ]);
  refusals([
    ['7.1', (file) => file.get('Till')],
    ['2.3', (file) => file.rename('Pad', 'Kiosk')],
  ]);
});

describe('the indented form', () => {
  const $header = 'ACORN 1.0';
  const { write, edits, unwritable } = operationsOn(
    'acorn',
    `${$header}\nButton:Go Start\n  Hint:\n    a\n    b\n]\n`,
  );

  test('is written for data with a header', () => {
    expect(
      write({ $header, O: { T: 'x\n' }, $children: [{ 'A.B': { $id: 'i', $arg: 'go' } }] }),
    ).toBe('ACORN 1.0\nO.\n  T:\n    x\n\n  ]\nA.B:i go\n');
  });

  unwritable([
    ['6.2', { $header: 'ACORN 2.0' }],
    ['6.5', { $header, $children: [{ A: 'x' }] }],
    ['6.5', { $header, $children: [{ A: { $id: 'a b' } }] }],
  ]);
  edits([
    [(file) => file.set('$children[0].Button.Hint', 'c'), 'Hint:\n    a\n    b', 'Hint: c'],
    [(file) => file.set('$children[0].Button.$arg', 'Stop'), 'Start', 'Stop'],
    [(file) => file.delete('$children[0].Button.$id'), ':Go', ''],
    [(file) => file.set('$children[0].Button.Wide', 'yes'), 'b\n', 'b\n  Wide: yes\n'],
    [(file) => file.set('$children[1]', { Label: {} }), ']\n', ']\nLabel\n'],
    [(file) => file.delete('$children[0]'), 'Button:Go Start\n  Hint:\n    a\n    b\n]\n', ''],
  ]);
});
