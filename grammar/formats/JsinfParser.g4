// JSINF with fences of `-`. The rules stand apart, so that the editions can import them too.
parser grammar JsinfParser;

options { tokenVocab = JsinfLexer; }

import JsinfRules;
