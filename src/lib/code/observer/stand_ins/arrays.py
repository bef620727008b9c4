"""NumPy's array, as lists inside lists. A slice is a copy here, where NumPy gives a view."""

import math
import operator
from collections.abc import Callable, Iterator
from functools import wraps
from typing import Any

from .absent import Absent, is_programs_call

#: What NumPy's arrays have and these do not.
LACKING = """argpartition base choose clip compress cumprod cumsum data diagonal dot itemsize nbytes
    partition prod put repeat resize round searchsorted squeeze std swapaxes take trace var view"""


def partial(function: Callable[..., Any]) -> Callable[..., Any]:
    """NumPy takes more kinds of argument than we do, so a `TypeError` may be our fault."""

    @wraps(function)
    def call(*args: Any, **keywords: Any) -> Any:
        try:
            return function(*args, **keywords)
        except TypeError:
            Absent.called.append("numpy")
            raise

    return call


def is_nested(value: Any) -> bool:
    return isinstance(value, list | tuple | range)


def flat(value: Any) -> list[Any]:
    if not is_nested(value):
        return [value]
    return [it for row in value for it in flat(row)] if depth(value) > 1 else list(value)


def depth(value: Any) -> int:
    return 1 + (len(value) and depth(value[0])) if is_nested(value) else 0


def mapped(function: Callable[..., Any], *values: Any) -> Any:
    """Applies a function element by element, and stretches the smaller values to fit."""
    depths = [depth(it) for it in values]
    deepest = max(depths)
    if deepest == 0:
        return function(*values)
    rows = [list(it) if deep == deepest else [it] for it, deep in zip(values, depths, strict=True)]
    sizes = {len(it) for it in rows} - {1}
    if len(sizes) > 1:
        raise ValueError("operands could not be broadcast together")
    size = next(iter(sizes), 1)
    columns = zip(*(it * size if len(it) == 1 else it for it in rows), strict=True)
    return Array(function(*it) if deepest == 1 else mapped(function, *it) for it in columns)


def kind_of(dtype: Any) -> type:
    name = getattr(dtype, "__name__", dtype)
    kinds = [it for it in (int, float, bool, str) if it.__name__ in name]
    if not kinds:
        raise TypeError(f"arrays of {name} are not supported here")
    return kinds[0]


def array(rows: Any, dtype: Any = None) -> Any:
    kinds = {type(it) for it in flat(rows)}
    widest = next((it for it in (str, float, int) if it in kinds), None)
    kind = kind_of(dtype) if dtype else widest if kinds <= {str, float, int, bool} else None
    return mapped(kind or (lambda it: it), rows)


def divide(a: Any, b: Any) -> float:
    return a / b if b else math.copysign(math.inf, a) if a else math.nan


def elementwise(function: Callable[..., Any]) -> Any:
    return partial(lambda *values: mapped(function, *values))


def arithmetic(function: Callable[[Any, Any], Any]) -> tuple[Any, Any, Any]:
    """The methods for `a + b`, `b + a` and `a += b`."""

    def in_place(self: "Array", other: Any) -> "Array":
        self[:] = mapped(function, self, other)
        return self

    return elementwise(function), elementwise(lambda a, b: function(b, a)), in_place


def reduction(function: Callable[[list[Any]], Any]) -> Any:
    @partial
    def reduce(values: Any, axis: int | None = None) -> Any:
        if axis is None or depth(values) == 1:
            return function(flat(list(values) if isinstance(values, Iterator) else values))
        if depth(values) != 2:
            raise TypeError("an axis needs two dimensions here")
        return Array(function(list(it)) for it in (values if axis else zip(*values, strict=True)))

    return reduce


def places(values: Any) -> list[tuple[int, ...]]:
    """Where the true elements are."""
    if not is_nested(values):
        return [()] if values else []
    return [(at, *rest) for at, row in enumerate(values) for rest in places(row)]


class ndarray(list[Any]):
    """A matrix that we hand to a program. It is a list, and also takes `[row, column]`."""

    @property
    def shape(self) -> tuple[int, ...]:
        sizes, value = [], self
        while isinstance(value, list):
            sizes.append(len(value))
            value = next(iter(value), None)
        return tuple(sizes)

    def __getitem__(self, key: Any) -> Any:
        return self[key[0]][key[1]] if isinstance(key, tuple) else super().__getitem__(key)

    def __setitem__(self, key: Any, value: Any) -> None:
        if isinstance(key, tuple):
            self[key[0]][key[1]] = value
        else:
            super().__setitem__(key, value)


class Cell:
    """One element's place, to read or to write."""

    def __init__(self, row: list[Any], at: int) -> None:
        self.row, self.at = row, at

    def get(self) -> Any:
        return list.__getitem__(self.row, self.at)

    def set(self, value: Any) -> None:
        kind = type(self.get())
        list.__setitem__(self.row, self.at, kind(value) if kind in (int, float, bool) else value)


def cells(rows: Any, key: tuple[Any, ...]) -> Any:
    """The cells that an index picks, in the shape of its result."""
    if key and is_nested(key[0]) and {type(it) for it in flat(key[0])} == {bool}:
        return [cells(rows, (*place, *key[1:])) for place in places(key[0])]
    if sum(map(is_nested, key)) > 1:
        return mapped(lambda *place: cells(rows, place), *key)
    first, *rest = key or (slice(None),)
    if isinstance(first, slice) or is_nested(first):
        chosen = range(len(rows))[first] if isinstance(first, slice) else first
        return [cells(rows, (at, *rest)) for at in chosen]
    if type(first) is float:
        raise IndexError("only integers, slices and integer or boolean arrays are valid indices")
    cell = Cell(rows, operator.index(first))
    if isinstance(cell.get(), list):
        return cells(cell.get(), tuple(rest))
    if rest:
        raise IndexError("too many indices for array")
    return cell


class Array(ndarray):
    """An array that the program made, whose operators work on each element."""

    __add__, __radd__, __iadd__ = arithmetic(operator.add)
    __sub__, __rsub__, __isub__ = arithmetic(operator.sub)
    __mul__, __rmul__, __imul__ = arithmetic(operator.mul)
    __truediv__, __rtruediv__, __itruediv__ = arithmetic(divide)
    __floordiv__, __rfloordiv__, __ifloordiv__ = arithmetic(operator.floordiv)
    __mod__, __rmod__, __imod__ = arithmetic(operator.mod)
    __pow__, __rpow__, __ipow__ = arithmetic(operator.pow)
    __and__, __rand__, __iand__ = arithmetic(operator.and_)
    __or__, __ror__, __ior__ = arithmetic(operator.or_)
    __eq__, __ne__ = elementwise(operator.eq), elementwise(operator.ne)
    __lt__, __le__ = elementwise(operator.lt), elementwise(operator.le)
    __gt__, __ge__ = elementwise(operator.gt), elementwise(operator.ge)
    __neg__, __abs__ = elementwise(operator.neg), elementwise(abs)
    __invert__ = elementwise(lambda it: not it if type(it) is bool else ~it)

    argmin = reduction(lambda values: values.index(min(values)))
    argmax = reduction(lambda values: values.index(max(values)))
    mean = reduction(lambda values: sum(values) / len(values))
    min, max, sum, all, any = map(reduction, (min, max, sum, all, any))

    size = property(lambda self: len(flat(self)))
    ndim = property(depth)
    dtype = property(lambda self: type(flat(self)[0]))
    T = property(lambda self: self.transpose())
    astype = partial(array)

    @partial
    def __getitem__(self, key: Any) -> Any:
        if type(key) is int:
            return list.__getitem__(self, key)
        if type(key) is tuple and len(key) == 2 and type(key[0]) is type(key[1]) is int:
            return self[key[0]][key[1]]
        return mapped(Cell.get, cells(self, key if type(key) is tuple else (key,)))

    @partial
    def __setitem__(self, key: Any, value: Any) -> None:
        mapped(Cell.set, cells(self, key if type(key) is tuple else (key,)), value)

    def __bool__(self) -> bool:
        values = flat(self)
        if len(values) > 1 and is_programs_call():
            raise ValueError(
                "The truth value of an array with more than one element is ambiguous. "
                "Use a.any() or a.all()"
            )
        # The observer compares and tests arrays as it does lists.
        return bool(values) and (all(values) or (len(values) > 1 and type(values[0]) is not bool))

    def __contains__(self, value: Any) -> bool:
        return (self == value).any()

    def __int__(self) -> int:
        return int(self.item())

    def __getattr__(self, name: str) -> Any:
        if name not in LACKING.split():
            raise AttributeError(f"'numpy.ndarray' object has no attribute '{name}'")
        Absent.called.append("numpy")
        return Absent("numpy")

    def item(self) -> Any:
        [value] = flat(self)
        return value

    def copy(self, _memo: Any = None) -> "Array":
        return Array(it.copy() if isinstance(it, Array) else it for it in self)

    def tolist(self) -> list[Any]:
        return [it.tolist() if isinstance(it, Array) else it for it in self]

    def tobytes(self) -> bytes:
        return repr(flat(self)).encode()

    def flatten(self) -> "Array":
        return Array(flat(self))

    def fill(self, value: Any) -> None:
        self[:] = value

    def nonzero(self) -> tuple["Array", ...]:
        found = places(self)
        return tuple(Array(it[axis] for it in found) for axis in range(depth(self)))

    def argsort(self) -> "Array":
        return Array(sorted(range(len(self)), key=self.__getitem__))

    def transpose(self) -> "Array":
        return Array(map(Array, zip(*self, strict=True))) if depth(self) > 1 else self

    def reshape(self, *shape: Any) -> "Array":
        values, sizes = flat(self), flat(shape)
        sizes = [it if it >= 0 else len(values) // -math.prod(sizes) for it in sizes]
        if math.prod(sizes) != len(values):
            raise ValueError(f"cannot reshape array of size {len(values)} into shape {shape}")
        for size in reversed(sizes[1:]):
            values = [Array(values[at : at + size]) for at in range(0, len(values), size)]
        return Array(values)

    __copy__ = __deepcopy__ = copy
    ravel, tostring, flat = flatten, tobytes, property(flatten)
