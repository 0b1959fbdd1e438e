// The syntax of the edition rc6.
parser grammar YiniRc6Parser;

options { tokenVocab = YiniRc6Lexer; }

import YiniRc6Rules;

stringLiteral : RAW_STRING | RAW_TRIPLE_STRING | CLASSIC_STRING | CLASSIC_TRIPLE_STRING ;
