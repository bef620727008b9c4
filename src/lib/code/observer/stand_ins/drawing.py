"""Modules that only draw. A search does not depend on them, so calling them counts for nothing."""

import sys
from typing import Any

from .absent import Absent

#: A main loop that has asked this often for a click is waiting for its window to be closed.
MOST_POLLS = 1000


class Drawing(Absent):
    def __call__(self, *_args: Any, **_keywords: Any) -> "Drawing":
        return self


class Events(Drawing):
    """`pygame.event`, in a window that nobody touches."""

    _polls, _poller = 0, None

    def get(self, *_kinds: Any) -> list[Any]:
        poller = sys._getframe(1)
        self._polls = self._polls + 1 if poller is self._poller else 1
        self._poller = poller
        # A search that polls as it goes must not be cut short.
        if self._polls > MOST_POLLS and poller.f_code.co_name in ("<module>", "main"):
            Absent.called.append(self._module)
            raise SystemExit
        return []


def drawing(module: str, names: str) -> dict[str, Any]:
    return dict.fromkeys(names.split(), Drawing(module))


MODULES = """IPython PIL colorama curses folium graphviz ipywidgets matplotlib plotly pydot pygame
    pylab pyvis seaborn tabulate termcolor tkinter turtle winsound"""

#: What `from turtle import *` and its like must bring.
TURTLE = """Turtle Screen back backward begin_fill bgcolor bk circle clear color delay done dot down
    end_fill exitonclick fd fillcolor forward goto hideturtle home ht left lt mainloop pd pencolor
    pendown pensize penup pu reset right rt seth setheading setpos setposition setup shape
    showturtle speed stamp title tracer up update width write"""
TKINTER = """Tk Toplevel Button Canvas Checkbutton Entry Frame Label LabelFrame Listbox Menu
    OptionMenu PhotoImage Radiobutton Scale Scrollbar Text BooleanVar IntVar StringVar mainloop ALL
    BOTH BOTTOM CENTER DISABLED E END HORIZONTAL LAST LEFT N NORMAL NW RAISED RIGHT S SUNKEN TOP
    VERTICAL W X Y"""
PYGAME = "QUIT KEYDOWN KEYUP MOUSEBUTTONDOWN MOUSEBUTTONUP K_ESCAPE K_RETURN K_SPACE Rect"
NETWORKX = """draw draw_circular draw_kamada_kawai draw_networkx draw_networkx_edge_labels
    draw_networkx_edges draw_networkx_labels draw_networkx_nodes draw_planar draw_shell draw_spring
    circular_layout kamada_kawai_layout planar_layout random_layout shell_layout spring_layout"""
