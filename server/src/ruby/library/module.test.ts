import { expect, test } from "vitest";
import { resultOf } from "../../testing/ruby.js";

test.each([
  ["class A; @@x = 1; def self.x = @@x; end; class B; @@x = 2; end; A.x", "1"],
  ["module A; class << self; attr_accessor :x; end; end; A.x = 1; A.x", "1"],
  ["class A; def f(x) = x + 1; end; class B < A; def f(x) = super * 2; end; B.new.f(1)", "4"],
  ["class A; def f = 1; end; module P; def f = super() + 1; end; A.prepend(P); A.new.f", "2"],
  ["class A; def f = 1; alias_method :g, :f; define_method(:f) { g + 1 }; end; A.new.f", "2"],
  [
    "class A; def f = 1; old = instance_method(:f); define_method(:f) { old.bind(self).() + 1 }; end; A.new.f",
    "2",
  ],
  ["class A; include Singleton; attr_accessor :x; end; A.instance.x = 1; A.instance.x", "1"],
  ["module M; X = 1; end; class A; include M; def f = X; end; A.new.f", "1"],
  ["$a = Object.new; def $a.f = 1; $a.f", "1"],
  ["def $unset.f = 1; nil.f", "1"],
  ["set = Set.new([1]); copy = set.dup.add(2); [set.include?(2), copy.to_a]", "[false, [1, 2]]"],
])("%s gives %s", (code, expected) => expect(resultOf(code)).toBe(expected));
