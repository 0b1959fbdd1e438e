ACORN 1.0
# A ticket page
Title: Tickets
Column
  Text Choose a fare
  Button:Go Buy now
    Pad.Top: 4
