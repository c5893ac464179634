package difftest

import "strings"

// A form is an expression with holes, which generator.fill explains. One that starts with "!" is an
// assertion or gives dynamic(), and so is not used under a signature. One that starts with "(" is an
// operator or a block, whose brackets stay outside its mark. «…» marks a part of a form, and ¶ is a new line.

func forms(text string) []string { return strings.Split(strings.TrimSpace(text), "\n") }

// anyForms give a value of any sort.
var anyForms = forms(`
$holder.$field
$holder.$field
$holder.$field
$holder.$field
$holder[$key]
(«$holder[$key]» || $same)
Map.get($holder, $key)
Map.get($holder, $key, $same)
Map.get_lazy($holder, $key, fn -> $same end)
!Map.fetch!($holder, $key)
get_in($holder, [$key])
get_in(«%{m: $holder}», [:m, $key])
Access.get($holder, $key, $same)
elem(«Map.pop($holder, $key, $same)», 0)
!elem(«Map.pop!($holder, $key)», 0)
!elem(«pop_in($holder, [$key])», 0)
elem(«Map.get_and_update($holder, $key, fn $bindvalue -> {$same, $value} end)», 0)
(case «Map.fetch($holder, $key)» do¶{:ok, $bindvalue} -> $same¶$unbind:error -> $same¶end)
(if $test do¶$block¶else¶$block¶end)
(if $test do¶$block¶else¶$block¶end)
(if $test do¶$block¶else¶$block¶end)
(unless $test do¶$block¶else¶$block¶end)
(if «Map.has_key?($mapvar, $key)», do: «$again.$field», else: $same)
(if «is_map_key($mapvar, $key)», do: «$again.$field», else: $same)
(if «$mapvar[$key]», do: «$again.$field», else: $same)
(if «$guardtest(«$mapvar.$field»)», do: «$again.$samefield», else: $same)
(if «get_in($mapvar, [$key])», do: «$again.$field», else: $same)
(case «Map.fetch($mapvar, $key)» do¶{:ok, _} -> «$again.$field»¶_ -> $same¶end)
(case «[$subject, $int]» do¶[$pattern, _] -> $same¶$unbind_ -> $same¶end)
!(try do¶$block¶rescue¶ArithmeticError -> $same¶end)
(cond do¶$test -> $same¶$test -> $same¶true -> $same¶end)
((«$test && $same») || $same)
(case $subject do¶$clauses¶end)
(case $subject do¶$clauses¶end)
(case $subject do¶$clauses¶end)
(case «{$subject, $bool}» do¶{$pattern, true} -> $same¶$unbind{$pattern, _} -> $same¶$unbind_ -> $same¶end)
(with $step <- $stepvalue do¶$block¶else¶$unbind_ -> $same¶end)
(with {:ok, $latermap} <- $result,$bindlater $step <- $stepvalue do¶$block¶else¶$unbind:error -> $same¶_ -> $same¶end)
!(with $step <- $stepvalue do¶$block¶end)
!(try do¶$block¶rescue¶_ -> $same¶end)
!(try do¶$block¶rescue¶KeyError -> $same¶end)
!(try do¶$block¶rescue¶RuntimeError -> $same¶end)
!(try do¶«if $test, do: throw({:found, $same})»¶$block¶catch¶{:found, found} -> «found»¶end)
(try do¶$block¶after¶$any¶end)
!(if $test, do: $same, else: raise("no"))
then($subject, fn $clauses end)
(fn $lateritem -> $bindlater$same end).($unbind$map)
elem(«{$same, $any}», 0)
hd(«[$same, $same]»)
Enum.reduce($maps, $same, fn $binditem, $bindsame -> $same end)
Enum.reduce($ints, $same, fn $bindint, $bindsame -> $same end)
Enum.reduce_while($ints, $same, fn $bindint, $bindsame -> if $test, do: {:cont, $same}, else: {:halt, $same} end)
(for $latermap <- $maps, reduce: $same do¶$bindlater$bindsame -> $same¶end)
Enum.find_value($maps, $same, fn $binditem -> $same end)
Keyword.get(«[a: $same, b: $same]», :a, $same)
(««[a: $same]»[$anykey]» || $same)
$call
$call
$call
$call
$call
$call`)

// libraryForms give values that fit no sort, and are only looked at.
var libraryForms = forms(`
Enum.to_list($many)
Enum.at($many, 0)
Enum.fetch($many, 0)
Enum.reverse($many)
Enum.sort($many)
Enum.take($many, 1)
Enum.split($many, 1)
Enum.with_index($many)
Enum.zip($many, $many)
Enum.concat($many, $many)
Enum.concat(«[$many, $many]»)
Enum.chunk_every($many, 2)
Enum.flat_map($ints, fn _ -> $many end)
Enum.split_with($many, fn $binditem -> $test end)
Enum.map($many, fn $bindint -> $any end)
Enum.reduce($many, $any, fn item, acc -> «[«item», «acc»]» end)
Enum.scan($many, $any, fn item, acc -> «{«item», «acc»}» end)
Enum.max($many, fn -> $any end)
Enum.group_by($many, fn _ -> $computed end, fn item -> «item» end)
Enum.to_list(«Stream.map($many, fn item -> «{«item»}» end)»)
!Enum.to_list(«MapSet.new($many)»)
!Enum.unzip($map)
(for item <- $many, do: «item»)
Map.to_list($map)
Map.keys($map)
Map.values($map)
Map.pop($map, $computed)
Map.split($map, [$computed])
Map.fetch($map, $computed)
List.wrap($any)
List.flatten(«[$any, $maps]»)
List.last($maps)
List.insert_at($maps, 0, $any)
List.to_tuple($maps)
Tuple.to_list(«{$any, $any}»)
put_elem(«{$any, $any}», 0, $any)
Keyword.put(«[a: $any]», :b, $any)
Keyword.merge(«[a: $any]», «[b: $any]»)
Keyword.fetch(«[a: $any, b: $any]», :a)
put_in(«[a: $any]», [:b], $any)
:maps.put($anykey, $any, $map)
:maps.merge($map, $map)
max($any, $any)
($any && $any)
($any || $any)`)

var sortForms = map[sort][]string{
	sortInt: forms(`
($int + $int)
($int + $int)
($int - $int)
($int * $int)
(-$int)
div($int, 2)
rem($int, 3)
min($int, $int)
map_size($map)
length($maps)
byte_size($string)
Enum.count($map)
Enum.sum($ints)
max($int, $int)
(«$map[$computed]» || 0)
Map.get($map, $computed, 0)
!Map.fetch!($map, $computed)`),
	sortString: forms(`
($string <> $string)
"n#{$int}"
to_string($atom)
inspect($any)
String.upcase($string)`),
	sortBool: forms(`
($int > $int)
($int == $int)
($any == $any)
($any != $constant)
($var == $constant)
($var === $constant)
($var != $constant)
($var in [$constant, $constant])
($var not in [$constant, $constant])
($var in 0..2)
($var > 1)
($var <= 0)
(«$holder.t» == :x)
$guardtest($var)
$guardtest($var)
$guardtest($var)
$guardtest(«$mapvar[$anykey]»)
$guardtest($any)
is_struct($var, Point)
(not $bool)
(!$any)
($bool and $bool)
($bool or $bool)
Map.has_key?($map, $anykey)
Map.has_key?($map, $computed)
is_map_key($mapvar, $anykey)
(«map_size($mapvar)» == 0)
(«length($maps)» > 0)
match?($step, $stepvalue)
Enum.empty?($maps)
($var == $var)
Enum.any?($maps, fn $binditem -> $test end)`),
	sortMap: forms(`
$literal
$literal
$literal
$struct
Map.put($base, $newkey, $value)
Map.put($base, $newkey, $value)
Map.put($base, $newkey, $any)
Map.put($base, $computed, $int)
Map.put_new($base, $newkey, $value)
Map.put_new($base, $computed, $int)
Map.put_new_lazy($base, $newkey, fn -> $value end)
%{$base | $oldkey => $value}
%{$base | $oldkey => $value}
%{$base | $oldkey => $any}
%{$base | $computed => $int}
%{$computed => $int, $newkey => $value}
%{$newkey => $value, $computed => $int}
%Point{$base | a: $int}
Map.delete($base, $lostkey)
Map.delete($base, $computed)
Map.drop($base, [$lostkey, $anykey])
Map.drop($base, [$computed])
Map.take($base, [$onlykey, $anykey])
Map.take($base, «Map.keys($map)»)
Map.merge($base, $base)
Map.merge($base, $base)
!Map.merge($base, $base, fn _, left, right -> if $bool, do: «left», else: «{left, right}» end)
Map.update($base, $newkey, $value, fn $bindvalue -> $value end)
Map.update($base, $computed, $int, fn _ -> $any end)
!Map.update!($base, $oldkey, fn $bindvalue -> $value end)
Map.replace($base, $anykey, $any)
Map.replace_lazy($base, $anykey, fn $bindvalue -> $any end)
Map.replace($base, $computed, $any)
!Map.replace!($base, $oldkey, $value)
!Map.from_struct($base)
Map.filter($base, fn {_, $bindint} -> $test end)
elem(«Map.pop($base, $lostkey)», 1)
elem(«Map.split($base, [$lostkey])», 1)
put_in($base, [$newkey], $value)
put_in($base, [:m, $anykey], $value)
put_in($base, [$computed], $int)
put_in($path[$newkey], $value)
put_in($path.$oldfield, $value)
put_in($path.m.a, $int)
put_in($path.m[$anykey], $value)
update_in($base, [$oldkey], fn $bindvalue -> $value end)
update_in($path.$oldfield, fn $bindvalue -> $value end)
update_in($path[:m][:a], fn $bindint -> $int end)
!update_in($base, [Access.key($newkey, 0)], fn _ -> $value end)
elem(«pop_in($base, [:m, :a])», 1)
elem(«pop_in($path[$lostkey])», 1)
elem(«get_and_update_in($base, [$oldkey], fn $bindvalue -> if $bool, do: :pop, else: {1, $value} end)», 1)
Map.new([{$newkey, $value}, {$newkey, $value}])
!Map.new($base)
!Map.new($base, fn {key, $bindint} -> {«key», $any} end)
Map.new($ints, fn $bindint -> {$computed, $any} end)
Enum.into([{$newkey, $value}], $base)
!Enum.into($base, $base)
!(for {key, $laterint} <- $base, $bindlater$test, into: %{}, do: {«key», $int})
(for $laterint <- $ints, into: $base, do: {$bindlater$computed, $int})
!struct($base, a: $int)
!struct(Box, $map)
Enum.frequencies($ints)
Enum.group_by($maps, fn $binditem -> $computed end)
Enum.reduce($ints, $base, fn $bindint, acc -> «Map.put(«acc», $computed, $int)» end)
Enum.reduce([:a, :b], $base, fn key, acc -> «Map.put(«acc», «key», $int)» end)
Enum.reduce($maps, $base, fn item, acc -> «Map.merge(«acc», «item»)» end)
(«Enum.find($maps, fn $binditem -> $test end)» || $unbind$same)
(«List.first($maps)» || $same)
tap($base, fn $binditem -> $any end)
$closure.($base)
$closure.($base)
$closure.($base)
$closure.(«$closure.($base)»)`),
	sortMaps: forms(`
[$item]
[$item, $item]
[$item | $maps]
($maps ++ $maps)
Enum.map($maps, fn $binditem -> $item end)
Enum.map($ints, fn $bindint -> $item end)
Enum.map($maps, &«Map.put(&1, $anykey, 1)»)
Enum.map($maps, &«%{a: «&1.a»}»)
!Enum.map($maps, $closure)
Enum.map($maps, $capture)
Enum.filter($maps, fn $binditem -> $test end)
Enum.reject($maps, fn $binditem -> $test end)
Enum.flat_map($maps, fn $binditem -> $maps end)
Enum.sort_by($maps, fn $binditem -> $int end)
Enum.reverse($maps)
Map.values(«%{a: $item, b: $item}»)
elem(«Enum.map_reduce($maps, 0, fn $binditem, $bindint -> {$item, $int} end)», 0)
(for $latermap <- $maps, $bindlater$test, do: $item)
(for %{b: $laterint} <- $maps, do: $bindlater$item)`),
	sortInts: forms(`
[$int, $int]
[$int | $ints]
Enum.filter(«[$any | $ints]», fn $bindint -> $test end)
Enum.reject(«[$any | $ints]», &is_nil/1)
Enum.map($maps, fn $binditem -> $int end)
Enum.map($maps, & «&1.a»)
(for $laterint <- 1..2, do: $bindlater$int)
!Enum.map($map, fn {_, $bindint} -> $int end)`),
	sortClosure: forms(`
(fn $binditem -> $item end)
(fn $binditem -> $map end)`),
	sortResult: forms(`
{:ok, $item}
{:ok, $item}
{:error, $atom}
Map.fetch($map, :m)
Enum.fetch($maps, 0)`),
}

// leaves are the expressions with no parts.
var leaves = map[sort][]string{
	sortInt:     {"0", "1", "2", "3"},
	sortString:  {`"k"`, `"j"`, `""`, `"text"`},
	sortAtom:    {":x", ":y", ":a", "nil"},
	sortBool:    {"true", "false"},
	sortMaps:    {"[]", "[%{a: 1}]", "[%{a: 1, b: 2}, %{a: 2}]"},
	sortInts:    {"[]", "[1]", "[0, 1, 2]"},
	sortClosure: {"Function.identity(& &1)"},
	sortResult:  {":error", "{:ok, %{a: 1}}"},
}

var (
	constants  = []string{"nil", ":x", ":y", "0", "1", `"k"`, "true", "false", "[]", "%{}", "1.0"}
	guardTests = []string{"is_integer", "is_integer", "is_map", "is_nil", "is_nil", "is_binary", "is_atom", "is_list", "is_struct", "is_number", "is_tuple"}
	// In a guard, $ is a variable and # a constant.
	guards = []string{
		"is_integer($)", "is_map($)", "is_atom($)", "is_binary($)", "not is_nil($)", "is_list($)", "not is_map($)",
		"$ == #", "$ != #", "$ === #", "$ in [#, #]", "$ not in [#, #]", "$ > 1", "$ <= 1", "$ in 0..1", "$",
		"is_map_key($, :b)", "not is_map_key($, :a)", "$.a > 0", "$.t == :x", "is_integer($.b)", "not is_nil($.m.a)",
		"map_size($) > 1", "map_size($) == 0", "length($) > 0", "is_struct($)", "is_struct($, Point)", "elem($, 0) == :ok",
		"tuple_size($) == 2", "byte_size($) > 0", "$ + 1 > 1", "hd($) == 1",
	}
)
