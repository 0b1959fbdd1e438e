App:
  ключ: x
  1st: x
  dot.ted: x
  back\slash\n: x
  two words: x
  nested:
    inner:
      depth: "3"
  noKeys: {}
  noItems: []
  mixed:
    - 1
    - x
    - - true
    - k: null
  texts:
    - a
    - b c
  list:
    - 1
    - 2
    - 3
  nothing: null
  truth: true
  big: 123456789012345678901234567890
  huge: 1.0e+300
  tiny: 1.0e-7
  float: 2.5
  negative: -7
  integer: 42
  looksTrue: "yes"
  looksNumber: "007"
  padded: "  wide  "
  marks: "a # b ; c // d /* e */"
  unicode: "Ünï 🙂 \u0085\u2028"
  controls: "a\tb\u0007\u001b"
  lines: "one\ntwo\r\nthree"
  slashes: C:\new\table
  quotes: it's "so"
  empty: ""
  text: plain words
  name: Harbour
