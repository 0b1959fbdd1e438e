// The syntax of the edition rc5: that of RC.6, and two forms that have since left the language.
parser grammar YiniRc5Parser;

options { tokenVocab = YiniRc5Lexer; }

import YiniRc6Rules;

member : name (EQUALS value? | colonList) ;

// `name: a, b, c`, which may go on in the next line after the colon or a comma.
colonList : COLON gap item (comma gap item)* ;

stringLiteral : RAW_STRING | RAW_TRIPLE_STRING | CLASSIC_STRING | CLASSIC_TRIPLE_STRING | HYPER_STRING ;
