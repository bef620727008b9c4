"""What `import` gives a program: the standard library, a stand-in, or a harmless blank."""

import ast
import builtins
import os
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from types import ModuleType
from typing import Any

from . import aima, drawing, networkx, numpy, queue, util
from .absent import Absent
from .leetcode import implied_names


def module(name: str, contents: Mapping[str, Any]) -> ModuleType:
    made = ModuleType(name)
    rest = drawing.Drawing(name) if name in drawing.MODULES.split() else Absent(name)
    vars(made).update({key: it for key, it in contents.items() if not key.startswith("_")})
    vars(made)["__getattr__"] = lambda key: getattr(rest, key)
    return made


def nothing(*_args: Any, **_keywords: Any) -> int:
    return 0


def progress_bar(items: Any = None, *_args: Any, **_keywords: Any) -> Any:
    return drawing.Drawing("tqdm") if items is None else items


STAND_INS: dict[str, Mapping[str, Any]] = {
    **{name: {} for name in drawing.MODULES.split()},
    "networkx": vars(networkx) | drawing.drawing("networkx", drawing.NETWORKX),
    "numpy": numpy.CONTENTS,
    "os": {**vars(os), "system": nothing},
    "pygame": {**drawing.drawing("pygame", drawing.PYGAME), "event": drawing.Events("pygame")},
    "queue": vars(queue),
    "Queue": vars(queue),
    "search": vars(aima),
    "subprocess": {"call": nothing},
    "time": {**vars(time), "sleep": nothing},
    "tkinter": drawing.drawing("tkinter", drawing.TKINTER),
    "tqdm": {"tqdm": progress_bar},
    "turtle": drawing.drawing("turtle", drawing.TURTLE),
    "util": vars(util),
    "utils": vars(aima),
}


def import_module(
    name: str, space: Any = None, own: Any = None, names: Any = (), level: int = 0
) -> ModuleType:
    top = name.partition(".")[0]
    is_replaced = top in STAND_INS and not (name == "os.path" and names)
    if level == 0 and not is_replaced and top in sys.stdlib_module_names:
        # Some of the standard library, such as `msvcrt`, is not on every system.
        with suppress(ImportError):
            return builtins.__import__(name, space, own, names)
    return module(top, STAND_INS.get(top, {}))


def builtins_for(text: str) -> dict[str, Any]:
    """The names that a program has without importing them. A notebook has `display`."""
    notebook = drawing.drawing("IPython", "display get_ipython")
    own = {"__import__": import_module, "exit": sys.exit, "quit": sys.exit}
    return {**vars(builtins), **implied_names(ast.parse(text)), **notebook, **own}
