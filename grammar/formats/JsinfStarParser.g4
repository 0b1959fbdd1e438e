// JSINF with fences of `*`.
parser grammar JsinfStarParser;

options { tokenVocab = JsinfStarLexer; }

import JsinfRules;
