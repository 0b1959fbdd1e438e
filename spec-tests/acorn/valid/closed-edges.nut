Empty:
Obj.
]  
Text: [  

    глубже
]
None: [
]
Pad.Top: 1
Pad
]