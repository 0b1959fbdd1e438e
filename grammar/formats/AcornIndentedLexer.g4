// The tokens of ACORN's indented form. The numbers in comments are rules of docs/formats/acorn.md.
lexer grammar AcornIndentedLexer;

// The indentation filter makes these (4.1, 4.2, 4.4).
tokens { INDENT, DEDENT, TEXT_LINES }

// 1.3 This mode sees only line 1. A text that starts with neither header is in the closed form.
HEADER          : 'ACORN 1.' [0-9]+ (BLANK ~[\r\n]*)? -> mode(LINE) ;
BAD_HEADER      : 'ACORN ' [0-9] ~[\r\n]*             -> mode(LINE) ;
STRAY_CHARACTER : .                                   -> mode(LINE) ;

fragment COMMENT_MARK : '#' ;
fragment LINE_BREAK   : '\r'? '\n' | '\r' ;
fragment BLANK        : [ \t] ;
fragment WORD         : [A-Za-z0-9_-]+ ;

// 1.1, 1.2
mode LINE;

NEWLINE    : LINE_BREAK ;
SPACE      : BLANK+ -> channel(HIDDEN) ;
COMMENT    : COMMENT_MARK ~[\r\n]* -> channel(HIDDEN) ;
CLOSER     : ']'  -> mode(AFTER_WORD) ;
NAME       : WORD -> mode(AFTER_WORD) ;
LINE_STRAY : .    -> type(STRAY_CHARACTER), mode(AFTER_WORD) ;

// 1.4 Blanks mean nothing here only at the end of the line.
mode AFTER_WORD;

WORD_NEWLINE   : BLANK* LINE_BREAK -> type(NEWLINE), mode(LINE) ;
TRAILING_SPACE : BLANK+ EOF -> type(SPACE), channel(HIDDEN) ;
DOTTED_NAME    : '.' WORD ;
OBJECT_MARK    : '.' ;
LIST_MARK      : '[]' ;

// 2.1, 4.4
VALUE_TEXT    : ': ' ~[\r\n]* ;
COLON         : ':' ;
ID_NAME       : ':' WORD ;
ARGUMENT_TEXT : ' ' BLANK* ~[ \t\r\n] ~[\r\n]* ;
WORD_STRAY    : (BLANK+ | .) -> type(STRAY_CHARACTER) ;
