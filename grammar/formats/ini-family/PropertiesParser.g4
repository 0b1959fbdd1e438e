parser grammar PropertiesParser;

options { tokenVocab = PropertiesLexer; }

import EntryRules;

// The key may be empty, and so may all that follows it.
entry : key (separator value)? | separator value ;
piece : TEXT | ESCAPED_TEXT | UNICODE_ESCAPE | BAD_UNICODE_ESCAPE | ESCAPED_CHARACTER | CONTINUATION ;
