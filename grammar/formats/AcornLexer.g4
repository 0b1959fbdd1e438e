// The tokens of ACORN's closed form. The numbers in comments are rules of docs/formats/acorn.md.
lexer grammar AcornLexer;

// 1.1, 1.2 This mode sees only the start of a line.
NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : COMMENT_MARK ~[\r\n]* -> channel(HIDDEN) ;

CLOSER          : ']'  -> mode(AFTER_WORD) ;
NAME            : WORD -> mode(AFTER_WORD) ;
STRAY_CHARACTER : .    -> mode(AFTER_WORD) ;

fragment COMMENT_MARK : '#' ;
fragment LINE_BREAK   : '\r'? '\n' | '\r' ;
fragment BLANK        : [ \t] ;
fragment WORD         : [A-Za-z0-9_-]+ ;

// 1.4 Blanks mean nothing here only at the end of the line.
mode AFTER_WORD;

WORD_NEWLINE   : BLANK* LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
TRAILING_SPACE : BLANK+ EOF -> type(SPACE), channel(HIDDEN) ;
DOTTED_NAME    : '.' WORD ;
OBJECT_MARK    : '.' ;
LIST_MARK      : '[]' ;

// 2.1, 3.3
OPEN_LINES : ': [' BLANK* -> mode(LINES) ;
VALUE_TEXT : ': ' ~[\r\n]* ;
COLON      : ':' ;
WORD_STRAY : (BLANK+ | .) -> type(STRAY_CHARACTER) ;

// 3.3
mode LINES;

LINES_NEWLINE : LINE_BREAK -> type(NEWLINE) ;
CLOSE_LINES   : BLANK* ']' BLANK* -> mode(AFTER_WORD) ;
TEXT_LINE     : ~[\r\n]+ ;
