"""Looking inside a program's values without knowing their types."""

import copy
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import Any, TypeGuard

#: The way to a part of a value: indexes, keys and attributes. Two of them together make a pair.
Path = Sequence[Any]

MISSING: Any = object()
COLLECTIONS = (list, deque, set, dict)
#: What programs write for an infinite distance is at least this.
HUGE = 999


def is_number(value: Any) -> TypeGuard[float]:
    return type(value) in (int, float)


def is_instance(value: Any) -> bool:
    """Whether it is an object of the program's own, or of a stand-in for a module."""
    module = type(value).__module__
    return module == "__main__" or module.startswith("observer.stand_ins")


def attributes(value: Any) -> dict[str, Any]:
    if hasattr(value, "_asdict"):
        return value._asdict()
    slots = [it for it in getattr(type(value), "__slots__", ()) if hasattr(value, it)]
    return {**{it: getattr(value, it) for it in slots}, **getattr(value, "__dict__", {})}


def fields(value: Any) -> list[tuple[Any, Any]]:
    if type(value) is str:
        return [(-1, value[-1])] if len(value) > 1 else []
    if isinstance(value, tuple | list | deque):
        return [*islice(enumerate(value), 6), (-1, value[-1])] if value else []
    if type(value) is dict:
        return [it for it in value.items() if type(it[0]) is str] if len(value) < 9 else []
    return list(attributes(value).items()) if is_instance(value) else []


def parts(inside: list[tuple[Any, Any]], depth: int) -> Iterator[tuple[Path, Any]]:
    """Every part of these fields, and each two whole numbers side by side as a pair."""
    for key, value in inside:
        yield (key,), value
    for (a, x), (b, y) in pairwise(inside):
        if type(x) is int and type(y) is int:
            yield ((a, b),), (x, y)
            yield ((b, a),), (y, x)
    for key, value in inside if depth > 1 else ():
        for path, part in parts(fields(value), depth - 1):
            yield (key, *path), part


def part_at(value: Any, path: Path) -> Any:
    try:
        for key in path:
            if isinstance(key, tuple | list):
                value = (part_at(value, key[:1]), part_at(value, key[1:]))
            elif isinstance(key, int):
                value = value[key]
            else:
                value = getattr(value, key) if is_instance(value) else value.get(key, MISSING)
    except (LookupError, AttributeError, TypeError):
        return MISSING
    return value


def copied(value: Any, memo: dict[int, Any] | None = None) -> Any:
    try:
        return value if value is MISSING else copy.deepcopy(value, memo)
    except Exception:
        return value


def shown(value: Any, depth: int = 3) -> str:
    """As `repr`, but short, and with the attributes of an object that has no `repr`."""
    try:
        is_long = isinstance(value, (*COLLECTIONS, tuple)) and len(value) > 30
        text = None if holds_long(value) else head_of(value) if is_long else repr(value)
        if text is None or " at 0x" in text:
            text = spelled_out(value, depth)
    except Exception:
        text = f"<{type(value).__name__}>"
    return text if len(text) <= 400 else f"{text[:399]}…"


def holds_long(value: Any, depth: int = 2) -> bool:
    """Whether `repr` would write out a long list inside it, such as a path in a queue."""
    if not depth or type(value) not in (list, tuple, deque):
        return False
    inside = [it for it in islice(value, 30) if type(it) in (list, tuple)]
    return any(len(it) > 500 or holds_long(it, depth - 1) for it in inside)


def head_of(value: Any) -> str:
    is_dict = isinstance(value, dict)
    text = repr(dict(islice(dict.items(value), 8)) if is_dict else list(islice(value, 8)))
    ends = "{}" if is_dict or isinstance(value, set) else "[]"
    return f"{ends[0]}{text[1:-1][:350]}, … {len(value)} in all{ends[1]}"


def spelled_out(value: Any, depth: int) -> str:
    name = type(value).__name__
    if callable(value) and not isinstance(value, dict):
        return f"<function {getattr(value, '__name__', name)}>"
    if depth == 0:
        return "…"
    if isinstance(value, (*COLLECTIONS, tuple)):
        items = [shown(it, depth - 1) for it in islice(value, 12)]
        if isinstance(value, dict):
            pairs = zip(items, value.values(), strict=False)
            items = [f"{key}: {shown(it, depth - 1)}" for key, it in pairs]
        more = [f"… {len(value)} in all"] if len(value) > 12 else []
        ends = "{}" if isinstance(value, dict | set) else "()" if type(value) is tuple else "[]"
        return ends[0] + ", ".join(items + more) + ends[1]
    own = attributes(value).items() if is_instance(value) else ()
    return f"{name}({', '.join(f'{key}={shown(it, depth - 1)}' for key, it in own)})"
