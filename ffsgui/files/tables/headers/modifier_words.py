"""The words of the columns that change the meaning of the others, and of their cells."""

import re
from collections.abc import Container

from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, header_words
from ffsgui.model.speeds import NO_WORDS


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


AMOUNT = _set("qty quantity cantidad cant units unidades pieces piezas pcs kg l")
BASE = _set("base basis per por reference referencia ref standard std")
BATCH = _set("batch lot lote size tamano")
DURATION = _set("time times tiempo duration duracion run")
# Beside a quantity, these abbreviations head the time of one piece: cycle time, standard minutes, and German 'te'.
PIECE_TIMES = _set("ct sam smv takt te")
UNIT = _set("unit uom unidad um")
FIXED = _set("fixed fijo fija constant constante")
BASIS = _set("basis base type tipo per por mode modo method metodo calculation calculo scaling")
PERFORMANCE = _set("performance rendimiento productivity productividad")
TRANSFER = _set("wait waiting move moving transfer transport transit lag espera traslado transporte transito")
NO_TRANSFER = _set("max maximum maxima maximo longest total before antes average actual real")
AFTER_STEP = _set("after post next despues tras and y 1 2 3 4 5 6 7 8 9")
# Beside an operation's time, times with these words are known not to change the plan.
OTHER_TIMES = _set(
    "labour labor man operator operario mano obra queue cola actual real total gross net bruto neto lead planned "
    "booked remaining estimated standard std previous last quoted teorico"
)
ALLOWED = _set("allowed eligible compatible compatibles permitted capable can permitidos permitidas aptos admite puede")
NOT_ALLOWED = _set("not no non cannot excluded excludes forbidden incompatible excluidos prohibidos")
ALTERNATIVE = _set("alt alternative alternatives alternate backup alternativa alternativas alterna")
MACHINE = _set("machine machines maquina maquinas line lines linea resource recurso")
PRODUCTS = _set("products skus items families productos articulos familias product sku")
ROUTE = _set("route routing ruta sequence secuencia path recorrido flow")
AFTER = _set(
    "after predecessor predecessors pred depends requires previous precedence predecesor predecesores "
    "despues tras depende"
)
JOB = _set("job jobs order orders id ids no pedido orden trabajo must come")
SETTINGS = _set(
    "parameter parameters setting settings key option parametro parametros ajuste ajustes configuracion config"
)
ARCHIVE = _set(
    "old archive archived history done closed completed finished backup copy example template antiguo historico "
    "terminados cerrados copia ejemplo plantilla"
)

_WHOLE_JOB = FIXED | words.WHOLE_JOB | {"fix"}
_PER_PIECE = _set("variable var unit units piece pieces part pc pcs item unidad pieza ud each proportional")


def is_fixed(text: str) -> bool | None:
    """Whether a cell says that the row's time is that of the whole job; `None` if it says neither."""
    said = header_words(text)
    if fold(text) in words.YES or said & _WHOLE_JOB or fold(text) == "f":
        return True
    return False if text.casefold() in NO_WORDS or said & _PER_PIECE or fold(text) == "v" else None


def asks_if_per_piece(header: str) -> bool:
    """Under such a header, yes and no mean the opposite of what they do under 'Fixed time'."""
    said = header_words(header) - DURATION - words.FILLERS
    return bool(said & {"dependent", "depends", "proportional", "scales", "variable"}) or said in (
        {"per", "piece"},
        {"per", "unit"},
    )


def names_a_basis(text: str) -> bool:
    said = header_words(text)
    return bool(said & _WHOLE_JOB) and said <= _WHOLE_JOB | DURATION | {"per", "por"}


def steps_in(text: str) -> list[str]:
    """The stages of a route such as `Cut > Sew` or `2-1-3`."""
    parts = re.split(r"\s*(?:-*>|[→,;|/])\s*|\s+-\s+", text.strip())
    return list(filter(None, parts if len(parts) > 1 else re.split(r"(?<=\d)\s+|\s*-\s*", text.strip())))


def names_in(text: str, known: Container[str] = ()) -> list[str]:
    """The entries of a list in a cell. A `known` name, in its folded spelling, may hold a separator itself."""
    parts = [text] if fold(text) in known else re.split(r"\s*[,;|\n、]\s*", text.strip())
    pieces = ([part] if fold(part) in known or not known else re.split(r"\s*[/+&]\s*|\s+", part) for part in parts)
    found = (it if any(fold(name) in known for name in it) else [part] for part, it in zip(parts, pieces, strict=True))
    return [name for names in found for name in names if name and name not in words.NO_VALUE]
