ACORN 1.0
1st: x
nested.
  inner.
    depth: 3
noKeys.
noItems[]
truth: true
big: 123456789012345678901234567890
huge: 1e+300
tiny: 1e-7
float: 2.5
negative: -7
integer: 42
looksTrue: yes
looksNumber: 007
padded:   wide  
marks: a # b ; c // d /* e */
unicode: Ünï 🙂  
controls: a	b
slashes: C:\new\table
quotes: it's "so"
empty:
text: plain words
Title: Tickets
Column
  Text Choose a fare
  Button:Go Buy now
    Pad.
      Top: 4
