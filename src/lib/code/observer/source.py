"""What the text of a program says: its functions, its loops, and how it uses each name."""

import ast
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from types import CodeType
from typing import Any

from observer import words

FILE = "<your code>"
SCRIPT = "<file>"
TABLES = "__tables__"
LOOPS = (ast.For, ast.While, ast.comprehension)
#: What takes an item out of a container.
TAKING = {"pop", "popleft", "heappop", "remove", "get", "get_nowait", "popitem", "dequeue"}


@dataclass(eq=False)
class Function:
    name: str
    body: list[ast.stmt]
    line: int
    parameters: list[str]
    optional: list[str]
    has_self: bool = False

    def __post_init__(self) -> None:
        self.owner, _, self.short = self.name.rpartition(".")
        self.nodes = [node for statement in self.body for node in ast.walk(statement)]
        self.names = {node.id for node in self.nodes if isinstance(node, ast.Name)}
        self.attributes = {node.attr for node in self.nodes if isinstance(node, ast.Attribute)}
        self.calls = [node for node in self.nodes if isinstance(node, ast.Call)]
        self.is_recursive = any(
            last_name(call.func) == self.short and len(call.args) >= len(self.parameters) / 2
            for call in self.calls
        )
        self.repeats = self.is_recursive or any(isinstance(node, LOOPS) for node in self.nodes)

    def globals(self) -> set[str]:
        if self.name == SCRIPT:
            return self.names
        own = {*self.parameters, "self"}
        for node in self.nodes:
            if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                own.add(node.id)
            elif isinstance(node, ast.arg | ast.FunctionDef):
                own.add(node.arg if isinstance(node, ast.arg) else node.name)
        declared = {name for it in self.nodes if isinstance(it, ast.Global) for name in it.names}
        return (self.names - own) | declared


class Rewriter(ast.NodeTransformer):
    """Lets a table that a function hides be replaced, and keeps `except:` from hiding a limit."""

    def __init__(self) -> None:
        self.tables: dict[str, Any] = {}
        self.depth = 0

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        self.depth += 1
        self.generic_visit(node)
        self.depth -= 1
        return node

    def visit_Dict(self, node: ast.Dict) -> ast.AST:
        with suppress(ValueError, TypeError):
            if self.depth > 0 and len(node.keys) > 1:
                key = f"table on line {node.lineno}"
                if key not in self.tables:
                    self.tables[key] = ast.literal_eval(node)
                    get = ast.Attribute(ast.Name(TABLES, ast.Load()), "get", ast.Load())
                    return ast.copy_location(ast.Call(get, [ast.Constant(key), node], []), node)
        return node

    def visit_ExceptHandler(self, node: ast.ExceptHandler) -> ast.AST:
        if node.type is None or last_name(node.type) == "BaseException":
            node.type = ast.Name("Exception", ast.Load())
        return self.generic_visit(node)


class Source:
    def __init__(self, text: str) -> None:
        self.text = text
        rewriter = Rewriter()
        tree = ast.fix_missing_locations(rewriter.visit(ast.parse(text, FILE)))
        compile(tree, FILE, "exec")
        self.tables = rewriter.tables
        self.nodes = list(ast.walk(tree))
        self.endless: dict[CodeType, bool] = {}
        self.statements = list(top_level(tree.body))
        self.codes = [compile(ast.Module([it], []), FILE, "exec") for it in self.statements]
        self.functions = {it.name: it for it in functions_in(self.statements)}
        loose = [it for it in self.statements if not isinstance(it, ast.FunctionDef | ast.ClassDef)]
        if loops := [it for it in loose if isinstance(it, ast.While)]:
            self.functions[SCRIPT] = Function(SCRIPT, loose, loops[-1].lineno, [], [])

    def reach(self, function: Function) -> list[Function]:
        """The function and those that it may call."""
        found = [function]
        for it in found:
            names = it.globals()
            for other in self.functions.values():
                is_named = other.short in (it.attributes if other.owner else names)
                is_made = other.short == "__init__" and other.owner in names
                if (is_named or is_made) and not any(other is known for known in found):
                    found.append(other)
        return found

    def searches(self) -> list[Function]:
        """The functions that could be a search, the likeliest first."""
        reaches = {name: self.reach(it) for name, it in self.functions.items()}
        found = [
            it
            for name, it in self.functions.items()
            if any(other.repeats for other in reaches[name]) and not it.short.startswith("__")
        ]

        def rank(it: Function) -> tuple[int, bool, bool]:
            callers = [other for other in found if any(it is x for x in reaches[other.name][1:])]
            is_helper = any(fame(other) >= fame(it) and other.parameters for other in callers)
            is_driver = not it.parameters and any(x.repeats for x in reaches[it.name][1:])
            return -fame(it), is_helper, is_driver

        return sorted(found, key=rank)

    def has_frontier(self, function: Function) -> bool:
        """Whether it or a helper has a recursion, or a `while` loop and a way to take an entry."""
        reach = self.reach(function)
        nodes = [node for it in reach for node in it.nodes]
        takes = any(last_name(it) in TAKING or isinstance(it, ast.Delete) for it in nodes)
        has_loop = any(isinstance(it, ast.While) for it in nodes)
        return (takes and has_loop) or any(it.is_recursive for it in reach)

    @cached_property
    def named(self) -> list[Function]:
        """Those named as searches, less their helpers and the functions that only run them."""
        likely = [it for it in self.searches() if not words.H.search(it.short)]
        famous = [it for it in likely if fame(it) > (0 if self.has_frontier(it) else 1)]
        uses = {it.name: [x for x in self.reach(it)[1:] if x in famous] for it in famous}

        def is_driver(it: Function) -> bool:
            used = uses[it.name]
            direct = [x for x in used if not any(x in uses[other.name] for other in used)]
            is_bare = not it.parameters and not it.has_self
            return len(direct) > 1 or any(is_bare or fame(x) > fame(it) for x in used)

        tops = [it for it in famous if not is_driver(it)]
        return [it for it in tops if not any(it in uses[other.name] for other in tops)]

    @cached_property
    def loops(self) -> list[range]:
        """The lines of each loop."""
        return [lines_of(it) for it in self.nodes if isinstance(it, ast.While | ast.For)]

    @cached_property
    def levels(self) -> list[tuple[range, str]]:
        """Each `for` over a variable that holds another loop, as one over a level does."""
        return [
            (lines_of(it), it.iter.id)
            for it in self.nodes
            if isinstance(it, ast.For) and isinstance(it.iter, ast.Name)
            if any(isinstance(x, LOOPS) for statement in it.body for x in ast.walk(statement))
        ]

    @cached_property
    def search_loops(self) -> set[int]:
        """The first lines of the loops that could go through a frontier."""

        def works_on_a_list(loop: ast.For) -> bool:
            names = [it for it in ast.walk(loop) if isinstance(it, ast.Attribute | ast.Name)]
            grown = [
                last_name(it.value)
                for it in names
                if last_name(it) == "append" and isinstance(it, ast.Attribute)
            ]
            takes = any(last_name(it) in ("pop", "popleft", "heappop") for it in names)
            return last_name(loop.iter) in grown or (takes and isinstance(loop.iter, ast.Call))

        loops = [it.lineno for it in self.nodes if isinstance(it, ast.For) and works_on_a_list(it)]
        return {*loops, *self.whiles()}

    @cached_property
    def recursive(self) -> set[str]:
        """The names of the functions that call themselves, nested ones too."""
        defined = [it for it in self.nodes if isinstance(it, ast.FunctionDef)]
        return {it.short for node in defined for it in functions_in([node]) if it.is_recursive}

    def imports(self) -> list[str]:
        found = [it for it in self.nodes if isinstance(it, ast.Import | ast.ImportFrom)]
        names = [getattr(it, "module", None) or x.name for it in found for x in it.names]
        return [it.partition(".")[0] for it in names]

    def may_not_end(self, code: CodeType) -> bool:
        if code not in self.endless:
            lines = {line for _, _, line in code.co_lines()}
            self.endless[code] = code.co_name in self.recursive or bool(lines & {*self.whiles()})
        return self.endless[code]

    def takes_least(self, line: int) -> bool:
        """Whether a line takes from a heap, which orders tuples by their first item."""
        called = {
            last_name(it.func)
            for it in self.nodes
            if isinstance(it, ast.Call) and it.lineno == line
        }
        has_queue = any(last_name(it) == "PriorityQueue" for it in self.nodes)
        is_own = any(isinstance(it, ast.ClassDef) and "Queue" in it.name for it in self.nodes)
        return "heappop" in called or ("get" in called and has_queue and not is_own)

    def loop_around(self, lines: set[int]) -> int | None:
        """The innermost loop that holds all these lines. A `for` ends by itself, as a rule."""
        loops = [
            (isinstance(it, ast.While), it.lineno)
            for it in self.nodes
            if isinstance(it, ast.While | ast.For)
            and it.lineno <= min(lines)
            and max(lines) <= (it.end_lineno or 0)
        ]
        return max(loops)[1] if loops else None

    def may_define(self, name: str) -> bool:
        """Whether a name could have had a value, had its input or its modules been here."""
        is_stored = any(
            isinstance(it, ast.Name) and it.id == name and isinstance(it.ctx, ast.Store)
            for statement in self.statements
            if not isinstance(statement, ast.FunctionDef | ast.ClassDef)
            for it in ast.walk(statement)
        )
        declared = [x for it in self.nodes if isinstance(it, ast.Global) for x in it.names]
        imported = [it.name for it in self.nodes if isinstance(it, ast.alias)]
        return is_stored or name in declared or "*" in imported

    def whiles(self) -> list[int]:
        return [it.lineno for it in self.nodes if isinstance(it, ast.While)]

    def raises_at(self, line: int) -> bool:
        return any(isinstance(it, ast.Raise) and it.lineno == line for it in self.nodes)


def fame(function: Function) -> int:
    """2 for the name of an algorithm, and 1 for a name such as `solve`."""
    if words.NO_SEARCH.search(function.short):
        return -1
    is_search = bool(words.SEARCH.search(function.short))
    return 2 if words.ALGORITHM.search(function.short) else int(is_search)


def lines_of(loop: ast.While | ast.For) -> range:
    return range(loop.lineno, (loop.body[-1].end_lineno or loop.lineno) + 1)


def top_level(body: list[ast.stmt]) -> Iterator[ast.stmt]:
    for statement in body:
        if isinstance(statement, ast.If) and ast.unparse(statement.test).startswith("__name__ =="):
            yield from statement.body
        else:
            yield statement


def functions_in(body: list[ast.stmt], prefix: str = "") -> Iterator[Function]:
    for it in body:
        if isinstance(it, ast.ClassDef) and not prefix:
            yield from functions_in(it.body, f"{it.name}.")
        elif isinstance(it, ast.FunctionDef):
            has_self = bool(prefix) and "staticmethod" not in map(last_name, it.decorator_list)
            names = [arg.arg for arg in it.args.posonlyargs + it.args.args]
            optional = names[len(names) - len(it.args.defaults) :]
            keywords = list(zip(it.args.kwonlyargs, it.args.kw_defaults, strict=True))
            names += [arg.arg for arg, _ in keywords]
            optional += [arg.arg for arg, default in keywords if default]
            yield Function(
                prefix + it.name, it.body, it.lineno, names[has_self:], optional, has_self
            )


def last_name(node: ast.AST) -> str:
    """`x` of `x`, `self.x` and `x[i][j]`."""
    while isinstance(node, ast.Subscript):
        node = node.value
    return node.id if isinstance(node, ast.Name) else getattr(node, "attr", "")


def uses_in(functions: list[Function]) -> dict[str, set[str]]:
    """By name, what is done with it: "called", "indexed", "stored", ".append", and so on."""
    uses: dict[str, set[str]] = defaultdict(set)
    for node in (node for function in functions for node in function.nodes):
        if isinstance(node, ast.Attribute):
            uses[last_name(node.value)].add(f".{node.attr}")
        elif isinstance(node, ast.Subscript):
            uses[last_name(node)].add("stored" if isinstance(node.ctx, ast.Store) else "indexed")
        elif isinstance(node, ast.Call):
            uses[last_name(node.func)].add("called")
            if last_name(node.func) == "range":
                for it in (it for arg in node.args for it in ast.walk(arg)):
                    if isinstance(it, ast.Name | ast.Attribute):
                        uses[last_name(it)].add("counted")
        elif isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.Eq | ast.NotEq):
            for side in (node.left, *node.comparators):
                if not isinstance(side, ast.Subscript):
                    uses[last_name(side)].add("compared")
        elif isinstance(node, ast.For | ast.comprehension):
            for it in ast.walk(node.iter):
                if isinstance(it, ast.Subscript) or last_name(it) == "get":
                    uses[last_name(getattr(it, "value", it))].add("walked")
    for call in (call for function in functions for call in function.calls):
        for callee in (it for it in functions if it.short == last_name(call.func)):
            for arg, name in zip(call.args, callee.parameters, strict=False):
                if isinstance(arg, ast.Name | ast.Attribute):
                    uses[last_name(arg)] |= uses[name]
    return uses
