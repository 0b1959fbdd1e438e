// The tokens of YINI 1.0.0 RC.7. The numbers in comments are sections of the specification.
//
// The longest match wins, and of two equally long matches the earlier rule. Nothing is skipped, so
// the tokens of any input join up to that input. A token means the same wherever it stands: a
// mistake on one line cannot change how the next one is read.
//
// meanings.json says what the named rules stand for. Where a rule has several spellings, the first
// is the one that tools write.
lexer grammar YiniLexer;

// Every word and prefix takes any letter case. Only the escapes and the prefix of 6.4 opt out.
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
NULL_WORD  : NULL_SPELLING ;

// In pairs: an edit that turns the second true-word off writes the second false-word.
fragment TRUE_SPELLING  : 'true' | 'yes' | 'on' ;
fragment FALSE_SPELLING : 'false' | 'no' | 'off' ;
fragment NULL_SPELLING  : 'null' ;

// ---- 7 Numbers ----

// 3.4 No word is reserved, so in `{ hex:12 }` the text `hex:12` is a member, while in
// `[hex:12]` it is a number. Only the parser knows which. This token reads both ways ...
HEX_NUMBER_OR_MEMBER : HEX_WORD (WHOLE_PART ('e' DIGITS)? | '0b' DIGIT_SEPARATOR? BINARY_DIGITS) ;

NUMBER : MINUS_SIGN? UNSIGNED_NUMBER ;

// Apart from NUMBER because after a string its + is the operator: `"a"+1`.
PLUS_NUMBER : PLUS_SIGN UNSIGNED_NUMBER ;

// ... and this one only as a member: `hex:1.5`, `hex:false`.
HEX_MEMBER
    : HEX_WORD (UNSIGNED_NUMBER | TRUE_SPELLING | FALSE_SPELLING | CLASSIC | CLASSIC_TRIPLE | BLOCK)
    ;

fragment UNSIGNED_NUMBER
    : (WHOLE_PART FRACTION? | FRACTION) EXPONENT?
    | BINARY_PREFIX DIGIT_SEPARATOR? BINARY_DIGITS
    | OCTAL_PREFIX (DIGIT_SEPARATOR? OCTAL_DIGIT)+
    | DUODECIMAL_PREFIX (DIGIT_SEPARATOR? DUODECIMAL_DIGIT)+
    | HEX_PREFIX (DIGIT_SEPARATOR? HEX_DIGIT)+
    ;

fragment WHOLE_PART    : '0' | [1-9] (DIGIT_SEPARATOR? DIGIT)* ;
fragment FRACTION      : DECIMAL_POINT DIGITS ;
fragment EXPONENT      : EXPONENT_MARK SIGN? DIGITS ;
fragment DIGITS        : DIGIT (DIGIT_SEPARATOR? DIGIT)* ;
fragment BINARY_DIGITS : BINARY_DIGIT (DIGIT_SEPARATOR? BINARY_DIGIT)* ;

fragment BINARY_PREFIX     : '0b' | PERCENT_PREFIX ;
fragment OCTAL_PREFIX      : '0o' ;
fragment DUODECIMAL_PREFIX : '0z' ;
fragment HEX_PREFIX        : '0x' | HEX_WORD ;
fragment HEX_WORD          : 'hex:' ;
fragment PERCENT_PREFIX    : '%' ;
fragment BASE_PREFIX       : BINARY_PREFIX | OCTAL_PREFIX | DUODECIMAL_PREFIX | HEX_PREFIX ;

fragment SIGN            : PLUS_SIGN | MINUS_SIGN ;
fragment PLUS_SIGN       : '+' ;
fragment MINUS_SIGN      : '-' ;
fragment DECIMAL_POINT   : '.' ;
fragment EXPONENT_MARK   : 'e' ;
fragment DIGIT_SEPARATOR : '_' ;

fragment DIGIT             : [0-9] ;
fragment BINARY_DIGIT      : [01] ;
fragment OCTAL_DIGIT       : [0-7] ;
fragment DUODECIMAL_DIGIT  : DIGIT | DUODECIMAL_TEN | DUODECIMAL_ELEVEN ;
fragment DUODECIMAL_TEN    : [xa] ;
fragment DUODECIMAL_ELEVEN : [eb] ;
fragment HEX_DIGIT         : [0-9a-f] ;

// ---- 6 Strings ----

RAW_STRING
    : RAW_PREFIX? (QUOTE (RAW_TAB | ~["\u0000-\u001F])* QUOTE | APOSTROPHE (RAW_TAB | ~['\u0000-\u001F])* APOSTROPHE)
    ;
RAW_TRIPLE_STRING     : RAW_PREFIX? TRIPLE_QUOTE TRIPLE_BODY TRIPLE_QUOTE ;
CLASSIC_STRING        : CLASSIC ;
CLASSIC_TRIPLE_STRING : CLASSIC_TRIPLE ;
BLOCK_STRING          : BLOCK ;

fragment RAW_PREFIX      : 'r' ;
fragment ESCAPING_PREFIX : ESCAPED_PREFIX | CLASSIC_PREFIX ;
fragment ESCAPED_PREFIX  : 'e' ;
fragment CLASSIC_PREFIX  : 'c' ;
fragment BLOCK_PREFIX options { caseInsensitive = false; } : 'command' ;

fragment QUOTE        : '"' ;
fragment APOSTROPHE   : '\'' ;
fragment TRIPLE_QUOTE : '"""' ;

// 6.1 Of the control characters, only the tab may stand in a raw string on one line.
fragment RAW_TAB : '\t' ;

fragment CLASSIC
    : ESCAPING_PREFIX QUOTE (DIGIT | SHORT_OCTAL* (FULL_ESCAPE | '\t' | ~[0-9"\\\u0000-\u001F]))* SHORT_OCTAL* QUOTE
    | ESCAPING_PREFIX APOSTROPHE (DIGIT | SHORT_OCTAL* (FULL_ESCAPE | '\t' | ~[0-9'\\\u0000-\u001F]))* SHORT_OCTAL* APOSTROPHE
    ;

// A body never holds three quotes in a row, so a triple string ends at the first three.
fragment TRIPLE_BODY    : (FEWER_QUOTES? (TRIPLE_CONTROL | ~["\u0000-\u001F]))* ;
fragment CLASSIC_TRIPLE : ESCAPING_PREFIX TRIPLE_QUOTE CLASSIC_RUN? (FEWER_QUOTES CLASSIC_RUN)* TRIPLE_QUOTE ;
fragment CLASSIC_RUN
    : (DIGIT | SHORT_OCTAL* (FULL_ESCAPE | TRIPLE_CONTROL | ~[0-9"\\\u0000-\u001F]))+ SHORT_OCTAL*
    | SHORT_OCTAL+
    ;
fragment FEWER_QUOTES   : '"' | '""' ;
fragment TRIPLE_CONTROL : [\u0000-\u001F] ;

// 6.4 A command string. It closes at the first line that starts, after any spaces, with three quotes.
fragment BLOCK      : BLOCK_PREFIX TRIPLE_QUOTE BLOCK_PADDING NEWLINE (BLOCK_LINE NEWLINE)* MARGIN* TRIPLE_QUOTE ;
fragment BLOCK_LINE : MARGIN* ((FEWER_QUOTES (MARGIN | BLOCK_START) | BLOCK_START) BLOCK_TEXT* | FEWER_QUOTES)? ;

fragment MARGIN        : ' ' ;
fragment BLOCK_START   : ~[ "\u0000-\u0008\u000A-\u001F] ;
fragment BLOCK_TEXT    : ~[\u0000-\u0008\u000A-\u001F] ;
fragment BLOCK_PADDING : ;

// 6.2.1
fragment FULL_ESCAPE options { caseInsensitive = false; }
    : BACKSLASH_ESCAPE | APOSTROPHE_ESCAPE | QUOTE_ESCAPE | BACKTICK_ESCAPE | SLASH_ESCAPE
    | QUESTION_MARK_ESCAPE | BELL_ESCAPE | BACKSPACE_ESCAPE | FORM_FEED_ESCAPE | LINE_FEED_ESCAPE
    | CARRIAGE_RETURN_ESCAPE | TAB_ESCAPE | VERTICAL_TAB_ESCAPE | DIGIT_ESCAPE
    | BYTE_LEAD HEX_PAIR
    | UNIT_LEAD BASIC_PLANE
    | CODE_POINT_LEAD ('0000' BASIC_PLANE | ('000' [1-9a-fA-F] | '0010') HEX_PAIR HEX_PAIR)
    ;

// These end in a digit, and yet another may follow.
fragment DIGIT_ESCAPE : NUL_ESCAPE | LONG_OCTAL ;
fragment LONG_OCTAL   : OCTAL_LEAD [0-3] OCTAL_DIGIT OCTAL_DIGIT ;

// No digit may follow this one: `\o378` is a fault, not `\o37` and an 8.
fragment SHORT_OCTAL : OCTAL_LEAD OCTAL_DIGIT OCTAL_DIGIT? ;

fragment BACKSLASH_ESCAPE     : '\\\\' ;
fragment APOSTROPHE_ESCAPE    : '\\\'' ;
fragment QUOTE_ESCAPE         : '\\"' ;
fragment BACKTICK_ESCAPE      : '\\`' ;
fragment SLASH_ESCAPE         : '\\/' ;
fragment QUESTION_MARK_ESCAPE : '\\?' ;
fragment NUL_ESCAPE           : '\\0' ;

fragment BELL_ESCAPE            options { caseInsensitive = false; } : '\\a' ;
fragment BACKSPACE_ESCAPE       options { caseInsensitive = false; } : '\\b' ;
fragment FORM_FEED_ESCAPE       options { caseInsensitive = false; } : '\\f' ;
fragment LINE_FEED_ESCAPE       options { caseInsensitive = false; } : '\\n' ;
fragment CARRIAGE_RETURN_ESCAPE options { caseInsensitive = false; } : '\\r' ;
fragment TAB_ESCAPE             options { caseInsensitive = false; } : '\\t' ;
fragment VERTICAL_TAB_ESCAPE    options { caseInsensitive = false; } : '\\v' ;

fragment BYTE_LEAD       options { caseInsensitive = false; } : '\\x' ;
fragment UNIT_LEAD       options { caseInsensitive = false; } : '\\u' ;
fragment CODE_POINT_LEAD options { caseInsensitive = false; } : '\\U' ;
fragment OCTAL_LEAD      options { caseInsensitive = false; } : '\\o' ;

// Four hex digits that are no surrogate.
fragment BASIC_PLANE : ([0-9a-cef] HEX_DIGIT | 'd' OCTAL_DIGIT) HEX_PAIR ;
fragment HEX_PAIR    : HEX_DIGIT HEX_DIGIT ;

// ---- 3.4 Names ----

NAME            : NAME_START NAME_PART* ;
BACKTICKED_NAME : BACKTICK (NAME_ESCAPE | ~[`\\\u0000-\u001F\u007F-\u009F])* BACKTICK ;

fragment NAME_START  : [a-z_] ;
fragment NAME_PART   : [a-z0-9_] ;
fragment BACKTICK    : '`' ;
fragment NAME_ESCAPE : BACKTICK_ESCAPE | BACKSLASH_ESCAPE ;

// ---- 3.3 Comments ----

// 2.3 The listener knows whether this stands at the very start.
SHEBANG : '#!' REST_OF_LINE -> channel(HIDDEN) ;

// 7.4 Comments that were numbers before RC.6: one that may be a member's whole value, and one
// that goes on like a list or an object. The default edition rescues the first.
HASH_HEX_VALUE : HASH_HEX HASH_HEX_VALUE_END -> channel(HIDDEN) ;
HASH_HEX_ITEM  : HASH_HEX HASH_HEX_ITEM_END -> channel(HIDDEN) ;

LINE_COMMENT  : ('//' REST_OF_LINE | HASH_COMMENT) -> channel(HIDDEN) ;
BLOCK_COMMENT : INLINE_BLOCK_COMMENT -> channel(HIDDEN) ;

// Visible, since the line break in it ends the line.
MULTILINE_COMMENT : COMMENT_OVER_LINES ;

fragment HASH_COMMENT       : '#' REST_OF_LINE ;
fragment HASH_HEX           : HASH_PREFIX HEX_DIGIT+ ;
fragment HASH_PREFIX        : '#' ;
fragment HASH_HEX_VALUE_END : (BLANK | INLINE_BLOCK_COMMENT)* (('//' | '#') REST_OF_LINE)? ;
fragment HASH_HEX_ITEM_END  : BLANK* [,\]}] REST_OF_LINE ;

fragment COMMENT_OPENER       : '/*' ;
fragment COMMENT_CLOSER       : '*/' ;
fragment INLINE_BLOCK_COMMENT : COMMENT_OPENER INLINE_COMMENT_BODY '*'* COMMENT_CLOSER ;
fragment COMMENT_OVER_LINES   : COMMENT_OPENER INLINE_COMMENT_BODY '*'* [\r\n] COMMENT_BODY '*'* COMMENT_CLOSER ;
fragment INLINE_COMMENT_BODY  : (~[*\r\n] | '*'+ ~[*/\r\n])* ;
fragment COMMENT_BODY         : (~'*' | '*'+ ~[*/])* ;

// ---- Likely mistakes ----
// The parser accepts none of these. codes.json gives the code that each one stands for.

// Hidden, since the line around them is usually sound. A reader must still report them.
INVISIBLE_CHARACTERS : INVISIBLE+ -> channel(HIDDEN) ;
UNCLOSED_COMMENT     : COMMENT_OPENER COMMENT_BODY '*'* -> channel(HIDDEN) ;

RESERVED_DIRECTIVE : '@' NAME_START NAME_PART* ;

MISPLACED_MARKER_SEPARATOR
    : MARKER_SEPARATOR+ MARKER_RUN
    | MARKER_RUN MARKER_SEPARATOR (MARKER_SEPARATOR* MARKER)+ // a sound run is as long, and MARKERS comes first
    | MARKER_RUN MARKER_SEPARATOR+ BLANK+ (NAME_START | BACKTICK)
    | MARKER DIGIT+ MARKER_SEPARATOR (DIGIT | MARKER_SEPARATOR)*
    ;
INVALID_SHORTHAND : MARKER_RUN DIGIT+ (NAME_START | BACKTICK)? ;
LEGACY_MARKERS    : LEGACY_MARKER (MARKER_SEPARATOR? LEGACY_MARKER)* DIGIT* ;

fragment LEGACY_MARKER : '€' ;

// The editions before RC.7 accept this one: it holds a backslash as text, or U+007F to U+009F.
VERBATIM_NAME                : BACKTICK ~[`\u0000-\u001F]* BACKTICK ;
UNCLOSED_BACKTICKED_NAME     : BACKTICK (~[`\r\n]* | (NAME_ESCAPE | ~[`\\\r\n])*) ;
BACKTICKED_NAME_WITH_CONTROL : BACKTICK ~[`\r\n]* BACKTICK ;

STRING_WITH_CONTROL
    : RAW_PREFIX? (QUOTE ~["\r\n]* QUOTE | APOSTROPHE ~['\r\n]* APOSTROPHE | TRIPLE_QUOTE LOOSE_RAW_BODY TRIPLE_QUOTE)
    | LOOSE_BLOCK MARGIN* TRIPLE_QUOTE
    ;
STRING_WITH_BAD_PART
    : ESCAPING_PREFIX QUOTE LOOSE_DOUBLE_BODY QUOTE
    | ESCAPING_PREFIX APOSTROPHE LOOSE_SINGLE_BODY APOSTROPHE
    | ESCAPING_PREFIX TRIPLE_QUOTE LOOSE_TRIPLE_BODY TRIPLE_QUOTE
    ;
UNCLOSED_STRING
    : RAW_PREFIX? (QUOTE ~["\r\n]* | APOSTROPHE ~['\r\n]*)
    | ESCAPING_PREFIX (QUOTE LOOSE_DOUBLE_BODY | APOSTROPHE LOOSE_SINGLE_BODY) '\\'?
    ;
UNCLOSED_TRIPLE_STRING
    : RAW_PREFIX? TRIPLE_QUOTE LOOSE_RAW_BODY FEWER_QUOTES?
    | ESCAPING_PREFIX TRIPLE_QUOTE LOOSE_TRIPLE_BODY FEWER_QUOTES? '\\'?
    | LOOSE_BLOCK LOOSE_BLOCK_LINE
    ;
TRIPLE_APOSTROPHES
    : (RAW_PREFIX | ESCAPING_PREFIX)? THREE_APOSTROPHES ((('\'' | '\'\'')? ~'\'')* THREE_APOSTROPHES)?
    ;
CURLY_STRING : [“”„] ~[“”"\r\n]* CURLY_DOUBLE? | [‘’] ~[‘’'\r\n]* CURLY_SINGLE? ;

fragment THREE_APOSTROPHES : '\'\'\'' ;
fragment CURLY_DOUBLE      : [“”"] ;
fragment CURLY_SINGLE      : [‘’'] ;

// 6.4 Something stands on the line of the opener, or on that of the closer.
BLOCK_WITH_TEXT_AFTER_OPENER
    : BLOCK_PREFIX (QUOTE ~["\r\n]* QUOTE? | APOSTROPHE ~['\r\n]* APOSTROPHE?)
    | BLOCK_PREFIX TRIPLE_QUOTE BLOCK_PADDING ~[\r\n] LOOSE_RAW_BODY TRIPLE_QUOTE
    | BLOCK_PREFIX TRIPLE_QUOTE TRIPLE_QUOTE?
    ;
BLOCK_WITH_TEXT_AFTER_CLOSER : BLOCK NOT_AFTER_BLOCK ;

fragment NOT_AFTER_BLOCK : ~[\r\n]+ ;

// The edition rc5 accepts this one.
HYPER_STRING : HYPER_PREFIX (QUOTE ~'"'* QUOTE | APOSTROPHE ~'\''* APOSTROPHE) ;

fragment HYPER_PREFIX : 'h' ;

fragment LOOSE_DOUBLE_BODY : ('\\' ~[\r\n] | ~["\\\r\n])* ;
fragment LOOSE_SINGLE_BODY : ('\\' ~[\r\n] | ~['\\\r\n])* ;
fragment LOOSE_TRIPLE_BODY : (FEWER_QUOTES? ('\\' . | ~["\\]))* ;
fragment LOOSE_RAW_BODY    : (FEWER_QUOTES? ~'"')* ;
fragment LOOSE_BLOCK       : BLOCK_PREFIX TRIPLE_QUOTE BLOCK_PADDING NEWLINE (LOOSE_BLOCK_LINE NEWLINE)* ;
fragment LOOSE_BLOCK_LINE  : MARGIN* ((FEWER_QUOTES ~["\r\n] | ~[ "\r\n]) REST_OF_LINE | FEWER_QUOTES)? ;

MALFORMED_NUMBER
    : SIGN? (DIGITS (DECIMAL_POINT+ DIGITS?)? | DECIMAL_POINT+ DIGITS) (EXPONENT_MARK SIGN? DIGITS?)?
    | SIGN? '0' [bozx]
    ;
MISPLACED_DIGIT_SEPARATOR
    : SIGN? (DIGIT LOOSE_DIGITS (DECIMAL_POINT LOOSE_DIGITS)? | DECIMAL_POINT DIGIT_SEPARATOR* DIGIT LOOSE_DIGITS)
      (EXPONENT_MARK DIGIT_SEPARATOR* SIGN? LOOSE_DIGITS)?
    | SIGN? BINARY_PREFIX (BINARY_DIGIT | DIGIT_SEPARATOR)+
    | SIGN? OCTAL_PREFIX (OCTAL_DIGIT | DIGIT_SEPARATOR)+
    | SIGN? DUODECIMAL_PREFIX (DUODECIMAL_DIGIT | DIGIT_SEPARATOR)+
    | SIGN? HEX_PREFIX (HEX_DIGIT | DIGIT_SEPARATOR)+
    ;
INVALID_DIGIT : SIGN? (BASE_PREFIX HEX_DIGIT | '0' [bozx]) NAME_PART* ;

fragment LOOSE_DIGITS : (DIGIT | DIGIT_SEPARATOR)* ;

// Without this token the // of an unquoted address would hide the rest of its line.
URL : URL_SCHEME '://' ~[ \t\r\n,\]}]+ ;

fragment URL_SCHEME : [a-z]+ ;

// `my-key`, `a.b`, `1st`, `1.2.3`, `/usr`
BARE_TEXT : (NAME_PART | [./-]) (NAME_PART | [.-])* ;

STRAY_CHARACTER : . ;

// ---- Shared fragments ----

// 5.2
fragment MARKER     : [^§><] ;
fragment MARKER_RUN : MARKER (MARKER_SEPARATOR? MARKER)* ;

fragment MARKER_SEPARATOR : '_' ;

fragment BLANK        : [ \t] ;
fragment REST_OF_LINE : ~[\r\n]* ;
fragment INVISIBLE
    : [\u0000-\u0008\u000B\u000C\u000E-\u001F\u007F-\u00A0\u00AD\u1680\u180E]
    | [\u2000-\u200F\u2028-\u202F\u205F-\u2064\u2066-\u2069\u3000\uFEFF]
    ;

// Matches no text, since nothing follows the end. An edition switches a form off with it.
fragment NEVER : '\u0000' EOF . ;

// No token enters this mode. A reader runs it over a faulty string, to point at the very part.
mode STRING_PARTS;

ESCAPE            : FULL_ESCAPE | SHORT_OCTAL ;
CONTROL_CHARACTER : [\u0000-\u001F] ;
STRING_TEXT       : ~[\\\u0000-\u001F]+ ;

SURROGATE_PAIR_ESCAPE : UNIT_LEAD 'd' [89ab] HEX_PAIR UNIT_LEAD 'd' [c-f] HEX_PAIR ;
INVALID_NUMERIC_ESCAPE
    : BYTE_LEAD HEX_DIGIT?
    | UNIT_LEAD UP_TO_FOUR_HEX
    | CODE_POINT_LEAD UP_TO_FOUR_HEX UP_TO_FOUR_HEX
    | (OCTAL_LEAD DIGIT? | '\\' [1-9]) DIGIT? DIGIT?
    | SHORT_OCTAL DIGIT
    ;
INVALID_ESCAPE : '\\' ~[\r\n]? ;

fragment UP_TO_FOUR_HEX : HEX_DIGIT? HEX_DIGIT? HEX_DIGIT? HEX_DIGIT? ;
