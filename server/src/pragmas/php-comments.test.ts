import { expect, test } from "vitest";
import { phpComments } from "./php-comments.js";

const comments = (text) => [...phpComments(text)].map((comment) => text.slice(comment.start, comment.end));

test.each([
  ["all three forms", "<?php #a\n  f(); //b\n/*c\nd*/", ["#a", "//b", "/*c\nd*/"]],
  ["CRLF and CR", "<?php\r\n#a\r\n#b\r#c", ["#a", "#b", "#c"]],
  ["text before the tag", "#!/usr/bin/env pogo\n#a\n<?phpx #b\n<?PHP #c", ["#c"]],
  ["a closing tag", "<?php #a ?> #b\n<?= 1 #c", ["#a ", "#c"]],
  ["a closing tag in a block or string", "<?php /*?>*/ '?>'; #a", ["/*?>*/", "#a"]],
  ["doc comments", "<?php /** a */ /**/ /***b*/", ["/**/", "/***b*/"]],
  ["attributes", "<?php #[A('#')] #a", ["#a"]],
  ["strings", "<?php '#\\'#\\\\'; \"#\\\"#\"; `#`; #a", ["#a"]],
  ["interpolation", '<?php "{$a["#"]} ${b["#"]} \\{$c #"; \'{$\'; #a', ["#a"]],
  ["a comment in interpolation", '<?php "{$a /*a*/} #b";', ["/*a*/"]],
  ["a heredoc", "<?php <<<END\n#x\nENDING\n'\\\n  END; #a", ["#a"]],
  ["an empty heredoc", '<?php <<< "A"\r\nA; #a', ["#a"]],
  ["a nowdoc", "<?php <<<'A'\n{$ #x\nA; #a", ["#a"]],
  ["nested heredocs", "<?php <<<A\n{$f(<<<A\n#x\nA)}\n#y\nA; #a", ["#a"]],
  ["__halt_compiler", "<?php #a\n__HALT_COMPILER();\n#b", ["#a"]],
  ["names like __halt_compiler", "<?php $__halt_compiler; $a->__halt_compiler; #a", ["#a"]],
  ["an open string", "<?php #a\n'#b", ["#a"]],
  ["an open block", "<?php /* a", ["/* a"]],
])("follows PHP on %s", (_, text, expected) => expect(comments(text)).toEqual(expected));

test("survives deep nesting", () => {
  const depth = 50_000;
  expect(comments(`<?php ${'"{$a['.repeat(depth)}${']}"'.repeat(depth)}; #a`)).toEqual(["#a"]);
});
