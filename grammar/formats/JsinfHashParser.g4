// JSINF with fences of `#`.
parser grammar JsinfHashParser;

options { tokenVocab = JsinfHashLexer; }

import JsinfRules;
