Button Go
  A: 1
]
! x
