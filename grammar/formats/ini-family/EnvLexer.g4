// `.env` files, as the npm package dotenv reads them. Nothing is expanded.
lexer grammar EnvLexer;

import IniLines;

EXPORT       : 'export' BLANK+ ;
KEY          : [A-Za-z0-9_.-]+ -> mode(AFTER_KEY) ;
IGNORED_TEXT : ~[\p{White_Space}#A-Za-z0-9_.-] REST_OF_LINE ;

fragment COMMENT_MARK : '#' ;
fragment BLANK        : ~[\P{White_Space}\r\n] ;

mode AFTER_KEY;

KEY_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
EQUALS      : (BLANK* '=' | ':' BLANK) -> mode(VALUE) ;

// All that is no separator.
KEY_IGNORED_TEXT
    : ( BLANK+ (~[\p{White_Space}=] REST_OF_LINE)?
      | ':' (~[\p{White_Space}] REST_OF_LINE)?
      | ~[\p{White_Space}=:] REST_OF_LINE
      ) -> type(IGNORED_TEXT)
    ;

mode VALUE;

VALUE_NEWLINE : LINE_BREAK -> type(NEWLINE), mode(DEFAULT_MODE) ;
VALUE_SPACE   : BLANK+ -> type(SPACE), channel(HIDDEN) ;
TIGHT_COMMENT : TIGHT_HASH -> channel(HIDDEN) ;
VALUE_COMMENT : COMMENT_MARK REST_OF_LINE -> type(COMMENT), channel(HIDDEN) ;

// Quoted text is one of three things. It may run over lines. It may hold quotes after a backslash,
// which stays, but then a quote after `=` is the next entry's, as below `DIR="C:\"`. On one line
// and without a `#` it may hold bare quotes, as JSON does.
ESCAPED_QUOTED_TEXT : '"' (~["]* | ('\\"' | ~["])* ('\\"' | ~["=]) | ONE_LINE) '"' ;
QUOTED_TEXT
    : '\'' (~[']* | ('\\\'' | ~['])* ('\\\'' | ~['=]) | ONE_LINE) '\''
    | '`' (~[`]* | ('\\`' | ~[`])* ('\\`' | ~[`=]) | ONE_LINE) '`'
    ;

// A quote that none at the end matches is text. After a double one, the escapes count even so.
ESCAPED_TEXT     : '"' BARE_END ;
HALF_QUOTED_TEXT : ['`] BARE_END ;
TEXT             : ~[\p{White_Space}#] BARE_END ;

fragment BARE_END : (ONE_LINE ~[\p{White_Space}#])? ;
fragment ONE_LINE : ~[\r\n#]* ;

// Between double quotes. Before any other character, a backslash is text.
fragment ESCAPE_LETTER : [nr] ;

// What other programs have in their place. The setting `reader` may name one of them.
fragment NODE_ESCAPE_LETTER    : [n] ;
fragment PYTHON_ESCAPE_LETTER  : [abfnrtv"'\\] ;
fragment COMPOSE_ESCAPE_LETTER : [abfnrtv"$\\] ;
fragment SHELL_ESCAPE_LETTER   : ["$`\\] ;
