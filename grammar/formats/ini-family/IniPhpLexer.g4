// What PHP's parse_ini_file reads with sections, in its normal mode.
lexer grammar IniPhpLexer;

import IniLines;

SECTION_HEADER        : '[' (~[\r\n\];"'$\\] | '$' ~[\r\n{\\] | '\\' ~[\r\n])* ']' ;
QUOTED_SECTION_HEADER : '[' QUOTED_NAME ']' ;
UNCLOSED_HEADER       : '[' ~[\r\n\]]* ;

// To PHP, the spaces start a key.
MISPLACED_HEADER : ' '+ '[' ;

RESERVED_KEY : TRUE_WORD | FALSE_WORD ;
KEY          : KEY_END ((KEY_END | ' ')* KEY_END)? -> mode(AFTER_KEY) ;

fragment KEY_END      : ~[ \t\r\n=;&|^$~(){}!"[] ;
fragment QUOTED_NAME  : '"' ~[\r\n"\\$]+ '"' | '\'' ~[\r\n']+ '\'' ;
fragment COMMENT_MARK : ';' ;

mode AFTER_KEY;

KEY_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
KEY_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
KEY_COMMENT : COMMENT_MARK REST_OF_LINE -> type(COMMENT), channel(HIDDEN) ;

// `key[] = item` adds to a list, and `key[name] = value` to an object.
LIST_MARK    : '[' BLANK* ']' ;
INDEX        : '[' ~[ \t\r\n[\];"'$\\] (~[\r\n[\];"'$\\]* ~[ \t\r\n[\];"'$\\])? ']' ;
QUOTED_INDEX : '[' QUOTED_NAME ']' ;

EQUALS    : '=' BLANK* -> mode(VALUE) ;
KEY_STRAY : . -> type(STRAY_CHARACTER) ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_COMMENT : COMMENT_MARK REST_OF_LINE -> type(COMMENT), channel(HIDDEN) ;
BLANKS        : BLANK+ ;

TRUE_WORD  options { caseInsensitive = true; } : 'true' | 'on' | 'yes' ;
FALSE_WORD options { caseInsensitive = true; } : 'false' | 'off' | 'no' | 'none' | 'null' ;

// What PHP would look up or compute is kept as it is written.
CONSTANT          : 'E_' [A-Z_]+ ;
VARIABLE          : '${' ~[\r\n$}]* '}' | 'PHP_' [A-Z_]+ ;
OPERATOR          : [&|^] BLANK* ;
NEGATION          : [~!] BLANK* ;
OPEN_PARENTHESIS  : '(' BLANK* ;
CLOSE_PARENTHESIS : ')' ;

NUMBER : '-'? [0-9]+ ('.' [0-9]+)? [KMGkmg]? ;
TEXT   : (~[ \t\r\n=;&|^~()!"'$] | '$' ~[\r\n{])+ ;

// Quoted text may run over lines. A template is one with a variable in it.
QUOTED_TEXT         : '\'' ~[']* '\'' ;
ESCAPED_QUOTED_TEXT : '"' (IN_QUOTES | '$'+ AFTER_DOLLAR)* '$'* CLOSE_QUOTE ;
TEMPLATE_TEXT       : '"' (IN_QUOTES | '$')* CLOSE_QUOTE ;

UNCLOSED_QUOTE : ["'] ;
VALUE_STRAY    : . -> type(STRAY_CHARACTER) ;

// At the end of a line, `\"` is a backslash and the closing quote, as in "C:\Temp\".
fragment IN_QUOTES    : ~["$\\] | ESCAPED | QUOTE_ESCAPE+ (~[\r\n"$\\] | ESCAPED | '$') ;
fragment AFTER_DOLLAR : ~["$\\{] | ESCAPED | QUOTE_ESCAPE+ (~[\r\n"$\\] | ESCAPED) ;
fragment CLOSE_QUOTE  : QUOTE_ESCAPE* '"' | QUOTE_ESCAPE+ ;
fragment QUOTE_ESCAPE : '\\"' ;

// A backslash takes any character with it, but is dropped only before an ESCAPE_LETTER.
fragment ESCAPED       : '\\' ~["] ;
fragment ESCAPE_LETTER : [\\"$] ;
