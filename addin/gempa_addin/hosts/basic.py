"""The Basic wrapper of each worksheet function, for Excel and for LibreOffice."""

import re
from collections.abc import Callable, Iterable
from importlib.resources import files

from gempa_addin import functions
from gempa_addin.declaration import AnyFunction

# VBA's reserved words, and the names that a wrapper's own body uses.
_RESERVED = frozenset(
    """abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte
    ccur cdate cdbl cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar
    cverr date debug decimal declare dim do doevents double each else elseif empty end endif enum
    eqv erase event exit false fix for friend function get global gosub goto if imp implements in
    input inputb int integer is lbound len lenb let like lock long longlong longptr loop lset me
    mod new next not nothing null on open option optional or paramarray preserve print private pset
    public put raiseevent redim rem resume return rset scale seek select set sgn shared single spc
    static stop string sub tab then to true type typeof ubound unlock until variant wend while with
    withevents write xor gempacall gempavolatile gempawhy""".split()  # noqa: SIM905
)


def source(name: str, **fields: str) -> str:
    """A hand-written module, such as `excel/GempaCalls.bas`, with each `%FIELD%` filled in."""
    text = files("gempa_addin.hosts").joinpath(name).read_text("ascii")
    return re.sub(r"%([A-Z_]+)%", lambda field: fields[field[1]], text)


def argument_names(function: AnyFunction) -> list[str]:
    """As declared, but with `_` after a name that VBA would refuse."""
    taken = {*_RESERVED, function.name.lower()}
    names = []
    for parameter in function.parameters:
        name = parameter.name
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        names.append(name)
    return names


def for_excel() -> str:
    def declared(function: AnyFunction) -> Iterable[tuple[str, bool]]:
        optional = (parameter.optional for parameter in function.parameters)
        return zip(argument_names(function), optional, strict=True)

    return _module(declared)


def for_libreoffice() -> str:
    """Calc shows no argument names and reserves others, and crashes if a required one is absent."""
    return "Option VBASupport 1\n" + _module(
        lambda function: ((f"a{place}", True) for place in range(len(function.parameters)))
    )


def _module(declared: Callable[[AnyFunction], Iterable[tuple[str, bool]]]) -> str:
    wrappers = [_wrapper(each, dict(declared(each))) for each in functions.ALL.values()]
    return "\n".join(["' Generated from the declarations.\nOption Explicit\n", *wrappers])


def _wrapper(function: AnyFunction, optional: dict[str, bool]) -> str:
    header = ", ".join(f"Optional {name}" if optional[name] else name for name in optional)
    arguments = ", ".join(optional)
    if function.name == "GEMPA_WHY":
        call = f"GempaWhy(Array({arguments}))"
    else:
        caller = "GempaVolatile" if function.volatile else "GempaCall"
        call = f'{caller}("{function.name}", Array({arguments}))'
    return (
        f"Public Function {function.name}({header})\n    {function.name} = {call}\nEnd Function\n"
    )
