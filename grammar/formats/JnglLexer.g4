// The tokens of JNGL. The numbers in comments are rules of docs/formats/jngl.md.
lexer grammar JnglLexer;

// The indentation filter makes these (3.1 to 3.7, 5.2), and hides line breaks inside brackets (4.2).
tokens { INDENT, DEDENT, TEXT_LINES }

NEWLINE : '\r'? '\n' | '\r' ;
SPACE   : BLANK+ -> channel(HIDDEN) ;

// 1.2 The filter hides it, unless it touches the token before.
COMMENT : COMMENT_MARK ~[\r\n]* ;

fragment COMMENT_MARK : '#' ;

// 3.3, 4.1, 5.1
DASH          : '-' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE    : '{' ;
CLOSE_BRACE   : '}' ;
COMMA         : ',' ;
COLON         : ':' ;
PIPE          : '|' ;
BAD_PIPE      : '|' BARE+ ;

// 2.1 to 2.4
TRUE_WORD     : 'true' ;
FALSE_WORD    : 'false' ;
NULL_WORD     : 'null' ;
INTEGER       : WHOLE ;
FLOAT         : WHOLE ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
DOUBLE_STRING : DOUBLE_QUOTED ;
SINGLE_STRING : SINGLE_QUOTED ;

// 2.5, 3.2 Only its colon tells a key from a scalar, so the token includes it.
KEY       : (NAME | DOUBLE_QUOTED | SINGLE_QUOTED) ':' ;
BARE_NAME : NAME ;

// 1.4
BAD_YAML_LINE  : '---' | '...' | '?' | '%' BARE* ;
BAD_YAML_VALUE : [&*!] BARE* ;
BAD_YAML_TEXT  : '>' BARE* ;

BAD_ESCAPE      : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ':'? ;
UNCLOSED_DOUBLE : '"' (~["\\\r\n] | '\\' ~[\r\n])* '\\'? ;
UNCLOSED_SINGLE : '\'' SINGLE_BODY ;
BAD_KEY         : BARE_START BARE* ':' ;
BAD_WORD        : BARE_START BARE* ;

fragment BLANK      : [ \t] ;
fragment WHOLE      : '-'? ('0' | [1-9] [0-9]*) ;
fragment NAME       : [\p{L}_] [\p{L}\p{M}\p{Nd}_-]* ;
fragment BARE       : ~[ \t\r\n,:[\]{}] ;
fragment BARE_START : ~[ \t\r\n,:[\]{}"'#|&*!>%] ;

fragment DOUBLE_QUOTED : '"' (~["\\\r\n] | '\\' (ESCAPE_LETTER | 'u' HEX HEX HEX HEX))* '"' ;
fragment ESCAPE_LETTER : ["\\/bfnrt] ;
fragment HEX           : [0-9A-Fa-f] ;

// 2.4 An apostrophe is taken with what follows it, which shows that it does not close the string.
fragment SINGLE_QUOTED : '\'' SINGLE_BODY SPACED* '\'' ;
fragment SINGLE_BODY
    : ( ~['\r\n]
      | SPACED* '\'' ~[ \t\r\n,:\]}]
      | SPACED+ ~[' \t\r\n,:\]}#]
      )*
    ;
fragment SPACED : '\'' BLANK+ ;
