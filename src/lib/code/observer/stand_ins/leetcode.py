"""The names that LeetCode imports for every solution."""

import ast
import builtins
import importlib
from typing import Any

#: Their contents need no prefix. A later one wins.
OPENED = "typing string operator copy itertools functools math bisect heapq collections"
MODULES = f"{OPENED} random re sys"


def implied_names(tree: ast.Module) -> dict[str, Any]:
    """What a solution uses and never defines. In any other program that is a mistake."""
    if not is_solution(tree):
        return {}
    names = [it for it in ast.walk(tree) if isinstance(it, ast.Name)]
    own = {it.id for it in names if isinstance(it.ctx, ast.Store)} | set(vars(builtins))
    modules = {name: importlib.import_module(name) for name in MODULES.split()}
    known = {
        key: it for name in OPENED.split() for key, it in vars(modules[name]).items()
    } | modules
    return {it.id: known[it.id] for it in names if it.id in known and it.id not in own}


def is_solution(tree: ast.Module) -> bool:
    """It has LeetCode's class, or it is only the functions cut out of a larger file."""
    has_class = any(isinstance(it, ast.ClassDef) and it.name == "Solution" for it in tree.body)
    return has_class or all(isinstance(it, ast.FunctionDef | ast.ClassDef) for it in tree.body)
