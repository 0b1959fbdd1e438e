// The syntax of JNGL. The numbers in comments are rules of docs/formats/jngl.md.
parser grammar JnglParser;

options { tokenVocab = JnglLexer; }

// 1.3
document : nested* member* EOF ;

// 3.2 to 3.7 Each member owns the deeper lines below it, and any members parse in one column.
// Refusing a mix here would lose the lines around it; the listener can point at the odd one.
nested : INDENT member+ DEDENT ;
member : (entry NEWLINE | bullet NEWLINE? | loneValue NEWLINE) nested* ;

// 3.4, 3.6 What follows a dash on its line is nested under it.
entry     : key blockValue? ;
bullet    : DASH ;
loneValue : blockValue ;

blockValue : value | text ;
value      : scalar | bracketedList | bracketedObject ;
key        : KEY | BAD_KEY ;

// 2.1 Faulty scalars parse, so that the brackets around them hold.
scalar
    : DOUBLE_STRING | SINGLE_STRING | INTEGER | FLOAT | TRUE_WORD | FALSE_WORD | NULL_WORD
    | BARE_NAME | BAD_WORD | BAD_ESCAPE
    ;

// 4.1 A comma may trail. The listener refuses one that follows another.
bracketedList   : OPEN_BRACKET (element (comma element?)*)? CLOSE_BRACKET ;
bracketedObject : OPEN_BRACE (pair (comma pair?)*)? CLOSE_BRACE ;
element         : value ;
pair            : (key | spacedKey COLON) value ;
spacedKey       : DOUBLE_STRING | SINGLE_STRING | BARE_NAME | TRUE_WORD | FALSE_WORD | NULL_WORD ;
comma           : COMMA ;

// 5.1, 5.2
text : PIPE TEXT_LINES? ;
