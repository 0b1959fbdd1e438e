// The tokens of the edition rc5: those of RC.6, but for what is overridden here.
lexer grammar YiniRc5Lexer;

options { tokenVocab = YiniLexer; caseInsensitive = true; }

import YiniRc6Lexer;

// `#` starts a comment only before a blank or the end of the line. HASH_TEXT outmatches a lone `#`.
fragment HASH_COMMENT : '#' (BLANK REST_OF_LINE)? ;
HASH_TEXT : '#' ~[ \t\r\n0-9a-f_!] REST_OF_LINE ;

// `#` with hex digits is a number. With nothing to add, the comments that start so lose to NUMBER.
fragment HEX_PREFIX         : '0x' | HASH_PREFIX | HEX_WORD ;
fragment HASH_HEX_VALUE_END : ;
fragment HASH_HEX_ITEM_END  : ;

fragment MARKER : [^§><] | LEGACY_MARKER ;

// A comment may follow the colon of a list, as in `hosts://local`, so fewer things are addresses.
fragment URL_SCHEME : 'http' 's'? ;
