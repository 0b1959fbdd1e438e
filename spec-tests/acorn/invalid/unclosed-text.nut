A
B: [
text