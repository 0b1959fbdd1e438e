ACORN 1.0
  Early
A: 1
  B: 2
C
	D
E:x!
!
F
  ]
G
]
  H
A.Z: 1
