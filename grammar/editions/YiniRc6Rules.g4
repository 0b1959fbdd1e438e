// Where the syntax of RC.6 differs from that of RC.7. Several editions import these rules.
parser grammar YiniRc6Rules;

import YiniRules;

// 3.4 A backslash in a name is text.
name : NAME | BACKTICKED_NAME | verbatimName | TRUE_WORD | FALSE_WORD | NULL_WORD | STRICT | LENIENT ;

verbatimName : VERBATIM_NAME ;
