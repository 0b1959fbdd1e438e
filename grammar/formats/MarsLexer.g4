// The tokens of Mars File. The numbers in comments are rules of docs/formats/mars.md.
lexer grammar MarsLexer;

// 1.1 to 1.3 This mode sees the start of a line. No token but a comment holds a backtick (1.4).
NEWLINE : LINE_BREAK ;
SPACE   : BLANK+ -> channel(HIDDEN) ;
COMMENT : COMMENT_MARK ~[\r\n]* ;

fragment COMMENT_MARK : '`' ;

// 1.5
VERSION_TAG : '$<' ~[`\r\n]* '>' ;

// 2.1, 3.1
OPEN_STARTER    : '[s~' -> mode(SECTION) ;
OPEN_ENDER      : '[e~' -> mode(SECTION) ;
BAD_HEADER      : '['   -> mode(SECTION) ;
OPEN_BRACE      : '{'   -> mode(INDICATOR) ;
STRAY_CHARACTER : '$<' ~[>`\r\n]* | . ;

fragment LINE_BREAK : '\r'? '\n' | '\r' ;
fragment BLANK      : [ \t] ;
fragment WHOLE      : [+-]? [0-9]+ ;

// 2.1 A name runs to the last ], so its token includes that.
mode SECTION;

SECTION_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
SECTION_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
SECTION_NAME    : ~[ \t`\r\n]+ ']' ;
BAD_NAME        : ~[`\r\n]* ']' ;
SECTION_STRAY   : (~[ \t\]`\r\n] ~[\]`\r\n]* | '`') -> type(STRAY_CHARACTER) ;

// 3.2 Which indicators there are depends on the version, which the listener knows.
mode INDICATOR;

INDICATOR_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
INDICATOR_TYPE    : ~[~`\r\n]* '~' -> mode(ENTRY_NAME) ;
INDICATOR_STRAY   : (~[~`\r\n]+ | '`') -> type(STRAY_CHARACTER) ;

// 3.3
mode ENTRY_NAME;

NAME_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
KEY          : ~[ \t/`\r\n]+ ;
SLASH        : '/' -> mode(VALUE) ;
NAME_STRAY   : . -> type(STRAY_CHARACTER) ;

// 3.6, 4.1 to 4.3 A value is cut after each ; and runs to the last }. Each token includes its end.
mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
ITEM_TEXT     : ~[;`\r\n]* ';' ;
INTEGER       : WHOLE '}' ;
FLOAT         : (WHOLE ('.' [0-9]*)? | [+-]? '.' [0-9]+) ([eE] WHOLE)? '}' ;
TRUE_WORD     : TRUE_SPELLING '}' ;
FALSE_WORD    : FALSE_SPELLING '}' ;
LAST_TEXT     : ~[;`\r\n]* '}' ;
VALUE_STRAY   : (~[ \t;}`\r\n] ~[;}`\r\n]* | '`') -> type(STRAY_CHARACTER) ;

fragment TRUE_SPELLING options { caseInsensitive = true; }  : 'true' ;
fragment FALSE_SPELLING options { caseInsensitive = true; } : 'false' ;
