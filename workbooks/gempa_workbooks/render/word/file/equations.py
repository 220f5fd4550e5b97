"""An expression as an equation that Word can edit."""

from gempa_workbooks.document.expressions import (
    Bracket,
    Constant,
    Expression,
    Fraction,
    Function,
    Named,
    Power,
    Root,
    Row,
    Sign,
    Symbol,
    in_line,
)
from gempa_workbooks.render.word import symbols
from gempa_workbooks.render.word.file.markup import escaped

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_NOTHING = "\N{ZERO WIDTH SPACE}"
_OPERATORS = "=+−×·<>≤≥≠"
_SPELLINGS = {"−": "-", "·": "⋅"}


def equation(tree: Expression) -> str:
    # LibreOffice wants something on the left of a line that starts with a sign.
    lead = _upright(_NOTHING) if isinstance(next(in_line(tree)), Sign) else ""
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{left}<m:oMath>{lead}{_xml(tree)}</m:oMath></m:oMathPara>"


def _run(text: str, settings: str = "") -> str:
    return f'<m:r>{settings}{_FONT}<m:t xml:space="preserve">{escaped(text)}</m:t></m:r>'


def _upright(text: str) -> str:
    """As text. A number is too, or its decimal comma would be spaced like that of a list."""
    return _run(text, "<m:rPr><m:nor/></m:rPr>")


def _xml(tree: Expression) -> str:
    match tree:
        case Row(terms):
            return "".join(map(_xml, terms))
        case Bracket(inner, "()") if "<m:f>" not in (inside := _xml(inner)):
            return _upright("(") + inside + _upright(")")  # LibreOffice draws the others faintly
        case Bracket(inner, marks):
            ends = f'<m:dPr><m:begChr m:val="{marks[0]}"/><m:endChr m:val="{marks[1]}"/></m:dPr>'
            return f"<m:d>{ends}<m:e>{_xml(inner)}</m:e></m:d>"
        case Fraction(top, bottom):
            return f"<m:f><m:num>{_centred(top)}</m:num><m:den>{_centred(bottom)}</m:den></m:f>"
        case Power(base, exponent):
            return _scripted("Sup", _xml(base), _xml(exponent))
        case Root(inner, degree):
            index = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            index = index if degree == 2 else f"<m:deg>{_run(str(degree))}</m:deg>"
            return f"<m:rad>{index}<m:e>{_xml(inner)}</m:e></m:rad>"
        case Symbol(text) | Named(text):
            return _symbol(text)
        case Sign(text) if text.strip() and text.strip() in _OPERATORS:
            return _run(_SPELLINGS.get(text.strip(), text.strip()))
        case _:
            return _upright(tree.text)


def _centred(tree: Expression) -> str:
    """LibreOffice puts a side of a fraction to the left if it starts with text."""
    starts_with_text = isinstance(
        first := next(in_line(tree)), Constant | Function
    ) or first == Sign("(")
    return _run(_NOTHING) * starts_with_text + _xml(tree)


def _scripted(kind: str, base: str, script: str) -> str:
    tag = f"m:{kind.lower()}"
    return f"<m:s{kind}><m:e>{base}</m:e><{tag}>{script}</{tag}></m:s{kind}>"


def _symbol(symbol: str) -> str:
    parts: list[str] = []
    for text, form in symbols.typeset(symbol):
        if form in ("lowered", "raised") and parts:
            parts[-1] = _scripted("Sub" if form == "lowered" else "Sup", parts[-1], _upright(text))
        else:
            parts.append(_run(text) if form == "italic" else _upright(text))
    return "".join(parts)
