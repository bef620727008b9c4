"""The part of NumPy that searches use: matrices, boards, masks and the least of a row."""

import math
import operator
from itertools import product
from types import SimpleNamespace
from typing import Any

from .arrays import Array, array, elementwise, flat, mapped, ndarray, partial, places, reduction


def full(shape: Any, fill_value: Any, dtype: Any = None) -> Array:
    sizes = flat(shape)
    return array([fill_value] * math.prod(sizes), dtype).reshape(sizes)


def full_like(other: Any, fill_value: Any, dtype: Any = None) -> Array:
    return full(array(other).shape, fill_value, dtype or array(other).dtype)


def where(condition: Any, *choices: Any) -> Any:
    if not choices:
        return array(condition).nonzero()
    return mapped(lambda is_met, yes, no: yes if is_met else no, condition, *choices)


def unravel_index(at: int, shape: Any) -> tuple[int, ...]:
    return tuple(at // math.prod(shape[axis + 1 :]) % size for axis, size in enumerate(shape))


def ndindex(*shape: Any) -> Any:
    return product(*map(range, flat(shape)))


def fill_diagonal(rows: Any, value: Any) -> None:
    for at in range(min(rows.shape)):
        rows[at, at] = value


def norm(values: Any, ord: float = 2) -> float:
    sizes = [abs(it) for it in flat(values)]
    return max(sizes) if ord == math.inf else sum(it**ord for it in sizes) ** (1 / ord)


def method(name: str) -> Any:
    return lambda values, *args: getattr(array(values), name)(*args)


FUNCTIONS = {
    **{it.__name__: it for it in (array, full, full_like, where, unravel_index, ndindex)},
    **{it: method(it) for it in ("argsort", "copy", "nonzero", "ravel", "reshape", "transpose")},
    "append": lambda values, more: array(flat(values) + flat(more)),
    "arange": lambda *ends: Array(range(*ends)),
    "argwhere": lambda values: array(places(values)),
    "array_equal": lambda a, b: array([a]).tolist() == array([b]).tolist(),
    "asarray": lambda rows, dtype=None: rows if type(rows) is Array else array(rows, dtype),
    "empty": lambda shape, dtype=float: full(shape, 0, dtype),
    "fill_diagonal": fill_diagonal,
    "flatnonzero": lambda values: Array(flat(values)).nonzero()[0],
    "ndenumerate": lambda values: zip(ndindex(array(values).shape), flat(values), strict=True),
    "ones": lambda shape, dtype=float: full(shape, 1, dtype),
    "ones_like": lambda other, dtype=None: full_like(other, 1, dtype),
    "shape": lambda values: array(values).shape,
    "zeros": lambda shape, dtype=float: full(shape, 0, dtype),
    "zeros_like": lambda other, dtype=None: full_like(other, 0, dtype),
}
ON_EACH = {
    **{it: getattr(math, it) for it in ("hypot", "isfinite", "isinf", "isnan", "sqrt")},
    "abs": abs,
    "absolute": abs,
    "add": operator.add,
    "logical_and": lambda a, b: bool(a and b),
    "logical_not": operator.not_,
    "logical_or": lambda a, b: bool(a or b),
    "maximum": lambda a, b: type(a + b)(max(a, b)),
    "minimum": lambda a, b: type(a + b)(min(a, b)),
    "square": lambda it: it * it,
    "subtract": operator.sub,
}
CONTENTS: dict[str, Any] = {
    **{name: partial(it) for name, it in FUNCTIONS.items()},
    **{name: elementwise(it) for name, it in ON_EACH.items()},
    **{it: getattr(Array, it) for it in ("all", "any", "argmax", "argmin", "max", "min", "sum")},
    **dict.fromkeys(("int8", "int16", "int32", "int64", "int_", "uint8"), int),
    **dict.fromkeys(("float32", "float64"), float),
    **dict.fromkeys(("inf", "Inf", "infty"), math.inf),
    "amax": Array.max,
    "amin": Array.min,
    "bool_": bool,
    "count_nonzero": reduction(lambda values: sum(map(bool, values))),
    "linalg": SimpleNamespace(norm=partial(norm)),
    "mean": Array.mean,
    "nan": math.nan,
    "ndarray": ndarray,
    "pi": math.pi,
}
