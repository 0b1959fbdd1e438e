ACORN 1.0
Title: Loans
]
