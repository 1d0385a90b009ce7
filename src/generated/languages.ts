// Written by scripts/write-lists.mjs at every build. Do not edit.
import '../languages/es.js';
import '../languages/fr.js';
import '../languages/pt.js';
import '../languages/ru.js';
import '../languages/zh.js';
