"""What a program gets in place of a module that is not here."""

import dis
import sys
from collections.abc import Callable, Iterator
from typing import Any, ClassVar

from observer.source import FILE


def is_programs_call() -> bool:
    """Whether the function that asks was called by the program, and not by the observer."""
    return sys._getframe(2).f_code.co_filename == FILE


def passing(self: "Absent", *_args: Any) -> "Absent":
    return self


def answering(value: Any) -> Callable[..., Any]:
    def answer(self: "Absent", *_args: Any) -> Any:
        if is_programs_call():
            Absent.called.append(self._module)
        return value

    return answer


class Absent:
    """A module that is not here, or anything in it. Whatever is done with it does nothing."""

    #: The modules that a run relied on. Its failure may then be ours.
    called: ClassVar[list[str]] = []
    _module: str

    def __init__(self, module: Any, *_args: Any, **_keywords: Any) -> None:
        """A program's `Frame.__init__(self, master)` comes here too, and changes nothing."""
        vars(self).setdefault("_module", module)

    def __getattr__(self, name: str) -> "Absent":
        if name.startswith("_"):
            raise AttributeError(name)
        return self

    def __call__(self, *_args: Any, **_keywords: Any) -> "Absent":
        Absent.called.append(self._module)
        return self

    def __iter__(self) -> Iterator[Any]:
        """Empty, except that `fig, ax = ...` gets as many as it asks for."""
        frame = sys._getframe(1)
        operation, count = frame.f_code.co_code[frame.f_lasti : frame.f_lasti + 2]
        return iter([self] * count if dis.opname[operation] == "UNPACK_SEQUENCE" else ())

    def __mro_entries__(self, _bases: Any) -> tuple[type]:
        def inherited(_own: Any, name: str) -> Absent:
            if not is_programs_call():
                raise AttributeError(name)
            return self

        return (type("Absent", (), {"__init__": lambda *_, **__: None, "__getattr__": inherited}),)

    def __repr__(self) -> str:
        return f"<{self._module}>"

    def __format__(self, _how: str) -> str:
        return ""

    def __exit__(self, *_error: Any) -> None:
        pass

    __getitem__ = __setitem__ = __enter__ = __neg__ = __abs__ = __pow__ = passing
    __add__ = __sub__ = __mul__ = __truediv__ = __floordiv__ = __mod__ = __or__ = passing
    __radd__ = __rsub__ = __rmul__ = __rtruediv__ = __rfloordiv__ = __ror__ = passing
    # A program that decides something by such a value has relied on it.
    __bool__, __float__ = answering(True), answering(0.0)
    __index__ = __hash__ = __round__ = answering(0)
    __lt__ = __le__ = __gt__ = __ge__ = __contains__ = answering(False)
