ACORN 1.0
List[]
  A.B: x
  Row:r1
  ]
  Obj.
]
Kept:
  a

]
Ns.Tag  two
Last: