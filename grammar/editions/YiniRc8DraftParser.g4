// The syntax of the RC.8 draft.
parser grammar YiniRc8DraftParser;

options { tokenVocab = YiniRc8DraftLexer; }

import YiniRules;

// 4.3, 7.4 Lenient mode reads `name: value` outside objects too, and so `hex:10`.
member : name (EQUALS | colonInSection) value? | hexMember joinedOperand* ;

colonInSection : COLON ;
