// The tokens of JSINF under the setting fence=*.
lexer grammar JsinfStarLexer;

// The vocabulary keeps the token numbers, so that one listener serves every fence character.
options { tokenVocab = JsinfLexer; }

import JsinfLexer;

fragment FENCE_CHARACTER : '*' ;
