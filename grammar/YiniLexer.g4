// The tokens of YINI 1.0.0 RC.6. The numbers in comments are sections of the specification.
//
// The longest match wins, and of two equally long matches the earlier rule. Nothing is skipped, so
// the tokens of any input join up to that input. A token means the same wherever it stands: a
// mistake on one line cannot change how the next one is read.
lexer grammar YiniLexer;

// Every word and prefix takes any letter case. Only the escapes of 6.2.1 opt out.
options { caseInsensitive = true; }

// ---- 3.2, 3.3, 3.6 Lines and comments ----

NEWLINE : '\r'? '\n' | '\r' ;

// Visible, so that the parser can admit them only at the start of a line.
SEMICOLON_LINE : ';' REST_OF_LINE ;
DISABLED_LINE  : '--' REST_OF_LINE ;

SPACE : BLANK+ -> channel(HIDDEN) ;

// ---- 2.4, 3.5 The marker and the terminator ----

YINI_MARKER : '@yini' ;
STRICT      : 'strict' ;
LENIENT     : 'lenient' ;
TERMINATOR  : '/end' ;

// ---- 5 Section headers ----

// Any run is one token, even a mixed or overlong one. The listener then names what is wrong
// with it and still knows the level.
MARKERS         : MARKER_RUN ;
NUMBERED_MARKER : MARKER [1-9] DIGIT* ;

// ---- 4, 9, 10 Punctuation ----

EQUALS        : '=' ;
COLON         : ':' ;
COMMA         : ',' ;
PLUS          : '+' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE    : '{' ;
CLOSE_BRACE   : '}' ;

// ---- 8 Booleans and null ----

TRUE_WORD  : TRUE_SPELLING ;
FALSE_WORD : FALSE_SPELLING ;
NULL_WORD  : 'null' ;

fragment TRUE_SPELLING  : 'true' | 'yes' | 'on' ;
fragment FALSE_SPELLING : 'false' | 'no' | 'off' ;

// ---- 7 Numbers ----

// 3.4 No word is reserved, so in `{ hex:12 }` the text `hex:12` is a member, while in
// `[hex:12]` it is a number. Only the parser knows which. This token reads both ways ...
HEX_NUMBER_OR_MEMBER : HEX_WORD (WHOLE_PART ('e' DIGITS)? | '0b' '_'? BINARY_DIGITS) ;

NUMBER : '-'? UNSIGNED_NUMBER ;

// Apart from NUMBER because after a string its + is the operator: `"a"+1`.
PLUS_NUMBER : '+' UNSIGNED_NUMBER ;

// ... and this one only as a member: `hex:1.5`, `hex:false`.
HEX_MEMBER : HEX_WORD (UNSIGNED_NUMBER | TRUE_SPELLING | FALSE_SPELLING | CLASSIC | CLASSIC_TRIPLE) ;

fragment UNSIGNED_NUMBER
    : (WHOLE_PART FRACTION? | FRACTION) EXPONENT?
    | BINARY_PREFIX '_'? BINARY_DIGITS
    | OCTAL_PREFIX '_'? OCTAL_DIGIT ('_'? OCTAL_DIGIT)*
    | DUODECIMAL_PREFIX '_'? DUODECIMAL_DIGIT ('_'? DUODECIMAL_DIGIT)*
    | HEX_PREFIX '_'? HEX_DIGIT ('_'? HEX_DIGIT)*
    ;

fragment WHOLE_PART    : '0' | [1-9] ('_'? DIGIT)* ;
fragment FRACTION      : '.' DIGITS ;
fragment EXPONENT      : 'e' SIGN? DIGITS ;
fragment DIGITS        : DIGIT ('_'? DIGIT)* ;
fragment BINARY_DIGITS : [01] ('_'? [01])* ;

fragment BINARY_PREFIX     : '0b' | '%' ;
fragment OCTAL_PREFIX      : '0o' ;
fragment DUODECIMAL_PREFIX : '0z' ;
fragment HEX_PREFIX        : '0x' | HEX_WORD ;
fragment HEX_WORD          : 'hex:' ;
fragment BASE_PREFIX       : BINARY_PREFIX | OCTAL_PREFIX | DUODECIMAL_PREFIX | HEX_PREFIX ;

fragment SIGN             : [+-] ;
fragment DIGIT            : [0-9] ;
fragment OCTAL_DIGIT      : [0-7] ;
fragment DUODECIMAL_DIGIT : [0-9xaeb] ;
fragment HEX_DIGIT        : [0-9a-f] ;

// ---- 6 Strings ----

RAW_STRING            : 'r'? ('"' ~["\u0000-\u001F]* '"' | '\'' ~['\u0000-\u001F]* '\'') ;
RAW_TRIPLE_STRING     : 'r'? '"""' TRIPLE_BODY '"""' ;
CLASSIC_STRING        : CLASSIC ;
CLASSIC_TRIPLE_STRING : CLASSIC_TRIPLE ;

fragment CLASSIC
    : 'c"' (DIGIT | SHORT_OCTAL* (FULL_ESCAPE | '\t' | ~[0-9"\\\u0000-\u001F]))* SHORT_OCTAL* '"'
    | 'c\'' (DIGIT | SHORT_OCTAL* (FULL_ESCAPE | '\t' | ~[0-9'\\\u0000-\u001F]))* SHORT_OCTAL* '\''
    ;

// A body never holds three quotes in a row, so a triple string ends at the first three.
fragment TRIPLE_BODY    : (('"' | '""')? ~'"')* ;
fragment CLASSIC_TRIPLE : 'c"""' CLASSIC_RUN? (('"' | '""') CLASSIC_RUN)* '"""' ;
fragment CLASSIC_RUN    : (DIGIT | SHORT_OCTAL* (FULL_ESCAPE | ~[0-9"\\]))+ SHORT_OCTAL* | SHORT_OCTAL+ ;

// 6.2.1
fragment FULL_ESCAPE options { caseInsensitive = false; }
    : '\\' [\\'"/0?abfnrtv]
    | '\\x' HEX_PAIR
    | '\\u' BASIC_PLANE
    | '\\U' ('0000' BASIC_PLANE | ('000' [1-9a-fA-F] | '0010') HEX_PAIR HEX_PAIR)
    | '\\o' [0-3] OCTAL_DIGIT OCTAL_DIGIT
    ;

// No digit may follow this one: `\o378` is a fault, not `\o37` and an 8.
fragment SHORT_OCTAL options { caseInsensitive = false; } : '\\o' OCTAL_DIGIT OCTAL_DIGIT? ;

// Four hex digits that are no surrogate.
fragment BASIC_PLANE : ([0-9a-cef] HEX_DIGIT | 'd' OCTAL_DIGIT) HEX_PAIR ;
fragment HEX_PAIR    : HEX_DIGIT HEX_DIGIT ;

// ---- 3.4 Names ----

NAME            : NAME_START NAME_PART* ;
BACKTICKED_NAME : '`' ~[`\u0000-\u001F]* '`' ;

fragment NAME_START : [a-z_] ;
fragment NAME_PART  : [a-z0-9_] ;

// ---- 3.3 Comments ----

// 2.3 The listener knows whether this stands at the very start.
SHEBANG : '#!' REST_OF_LINE -> channel(HIDDEN) ;

// 7.4 Comments that were numbers before RC.6: one that may be a member's whole value, and one
// that goes on like a list or an object. The listener rescues the first and blames either.
HASH_HEX_VALUE : HASH_HEX HASH_HEX_VALUE_END -> channel(HIDDEN) ;
HASH_HEX_ITEM  : HASH_HEX HASH_HEX_ITEM_END -> channel(HIDDEN) ;

LINE_COMMENT  : ('//' REST_OF_LINE | HASH_COMMENT) -> channel(HIDDEN) ;
BLOCK_COMMENT : '/*' COMMENT_BODY '*'+ '/' -> channel(HIDDEN) ;

fragment HASH_COMMENT       : '#' REST_OF_LINE ;
fragment COMMENT_BODY       : (~'*' | '*'+ ~[*/])* ;
fragment HASH_HEX           : '#' HEX_DIGIT+ ;
fragment HASH_HEX_VALUE_END : (BLANK | INLINE_BLOCK_COMMENT)* (('//' | '#') REST_OF_LINE)? ;
fragment HASH_HEX_ITEM_END  : BLANK* [,\]}] REST_OF_LINE ;

fragment INLINE_BLOCK_COMMENT : '/*' (~[*\r\n] | '*'+ ~[*/\r\n])* '*'+ '/' ;

// ---- Likely mistakes ----
// The parser accepts none of these. codes.json gives the code that each one stands for.

// Hidden, since the line around them is usually sound. A reader must still report them.
INVISIBLE_CHARACTERS : INVISIBLE+ -> channel(HIDDEN) ;
UNCLOSED_COMMENT     : '/*' COMMENT_BODY '*'* -> channel(HIDDEN) ;

RESERVED_DIRECTIVE : '@' NAME_START NAME_PART* ;

MISPLACED_MARKER_SEPARATOR
    : '_'+ MARKER_RUN
    | MARKER_RUN '_' ('_'* MARKER)+ // a sound run is as long, and MARKERS comes first
    | MARKER_RUN '_'+ BLANK+ (NAME_START | '`')
    | MARKER DIGIT+ '_' [0-9_]*
    ;
INVALID_SHORTHAND : MARKER_RUN DIGIT+ (NAME_START | '`')? ;
LEGACY_MARKERS    : '€' ('_'? '€')* DIGIT* ;

UNCLOSED_BACKTICKED_NAME     : '`' ~[`\r\n]* ;
BACKTICKED_NAME_WITH_CONTROL : '`' ~[`\r\n]* '`' ;

STRING_WITH_CONTROL : 'r'? ('"' ~["\r\n]* '"' | '\'' ~['\r\n]* '\'') ;
STRING_WITH_BAD_PART
    : 'c' ('"' LOOSE_DOUBLE_BODY '"' | '\'' LOOSE_SINGLE_BODY '\'' | '"""' LOOSE_TRIPLE_BODY '"""')
    ;
UNCLOSED_STRING
    : 'r'? ('"' ~["\r\n]* | '\'' ~['\r\n]*)
    | 'c' ('"' LOOSE_DOUBLE_BODY | '\'' LOOSE_SINGLE_BODY) '\\'?
    ;
UNCLOSED_TRIPLE_STRING
    : 'r'? '"""' TRIPLE_BODY ('"' | '""')?
    | 'c"""' LOOSE_TRIPLE_BODY ('"' | '""')? '\\'?
    ;
TRIPLE_APOSTROPHES : [rc]? '\'\'\'' ((('\'' | '\'\'')? ~'\'')* '\'\'\'')? ;
CURLY_STRING       : [“”„] ~[“”"\r\n]* [“”"]? | [‘’] ~[‘’'\r\n]* [‘’']? ;

// The edition rc5 accepts this one.
HYPER_STRING : 'h' ('"' ~'"'* '"' | '\'' ~'\''* '\'') ;

fragment LOOSE_DOUBLE_BODY : ('\\' ~[\r\n] | ~["\\\r\n])* ;
fragment LOOSE_SINGLE_BODY : ('\\' ~[\r\n] | ~['\\\r\n])* ;
fragment LOOSE_TRIPLE_BODY : (('"' | '""')? ('\\' . | ~["\\]))* ;

MALFORMED_NUMBER
    : SIGN? (DIGITS ('.'+ DIGITS?)? | '.'+ DIGITS) ('e' SIGN? DIGITS?)?
    | SIGN? '0' [bozx]
    ;
MISPLACED_DIGIT_SEPARATOR
    : SIGN? (DIGIT [0-9_]* ('.' [0-9_]*)? | '.' '_'* DIGIT [0-9_]*) ('e' '_'* SIGN? [0-9_]*)?
    | SIGN? BINARY_PREFIX [01_]+
    | SIGN? OCTAL_PREFIX (OCTAL_DIGIT | '_')+
    | SIGN? DUODECIMAL_PREFIX (DUODECIMAL_DIGIT | '_')+
    | SIGN? HEX_PREFIX (HEX_DIGIT | '_')+
    ;
INVALID_DIGIT : SIGN? (BASE_PREFIX HEX_DIGIT | '0' [bozx]) NAME_PART* ;

// Without this token the // of an unquoted address would hide the rest of its line.
URL : URL_SCHEME '://' ~[ \t\r\n,\]}]+ ;

fragment URL_SCHEME : [a-z]+ ;

// `my-key`, `a.b`, `1st`, `1.2.3`, `/usr`
BARE_TEXT : (NAME_PART | [./-]) (NAME_PART | [.-])* ;

STRAY_CHARACTER : . ;

// ---- Shared fragments ----

// 5.2
fragment MARKER     : [^§><] ;
fragment MARKER_RUN : MARKER ('_'? MARKER)* ;

fragment BLANK        : [ \t] ;
fragment REST_OF_LINE : ~[\r\n]* ;
fragment INVISIBLE
    : [\u0000-\u0008\u000B\u000C\u000E-\u001F\u007F-\u00A0\u00AD\u1680\u180E]
    | [\u2000-\u200F\u2028-\u202F\u205F-\u2064\u2066-\u2069\u3000\uFEFF]
    ;

// No token enters this mode. A reader runs it over a faulty string, to point at the very part.
mode STRING_PARTS;

ESCAPE            : FULL_ESCAPE | SHORT_OCTAL ;
CONTROL_CHARACTER : [\u0000-\u001F] ;
STRING_TEXT       : ~[\\\u0000-\u001F]+ ;

SURROGATE_PAIR_ESCAPE options { caseInsensitive = false; }
    : '\\u' [dD] [89abAB] HEX_PAIR '\\u' [dD] [c-fC-F] HEX_PAIR
    ;
INVALID_NUMERIC_ESCAPE options { caseInsensitive = false; }
    : '\\x' HEX_DIGIT?
    | '\\u' UP_TO_FOUR_HEX
    | '\\U' UP_TO_FOUR_HEX UP_TO_FOUR_HEX
    | '\\' ('o' DIGIT? | [1-9]) DIGIT? DIGIT?
    ;
INVALID_ESCAPE : '\\' ~[\r\n]? ;

fragment UP_TO_FOUR_HEX : HEX_DIGIT? HEX_DIGIT? HEX_DIGIT? HEX_DIGIT? ;
