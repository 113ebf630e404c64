"""The English and Spanish words of reports from the floor."""

from enum import Enum, auto

from ffsgui.files.tables.choices import Role
from ffsgui.files.tables.headers import words
from ffsgui.files.tables.headers.vocabulary import fold, header_words, plain_words, read_header


class State(Enum):
    NOT_STARTED = auto()
    RUNNING = auto()
    PAUSED = auto()
    FINISHED = auto()


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


_STATES = {
    State.NOT_STARTED: """not started, not yet started, not yet, not begun, unstarted, waiting, queued, in queue,
        pending, planned, scheduled, open, released, to do, todo, new, no iniciado, no iniciada, sin iniciar,
        sin empezar, no empezado, no empezada, sin comenzar, no comenzado, por hacer, por iniciar, pendiente,
        en espera, en cola, planificado, planificada, programado, programada""",
    State.RUNNING: """running, in progress, in process, started, active, ongoing, under way, underway, wip, working,
        on machine, in production, en curso, en proceso, en marcha, en progreso, en produccion, en maquina,
        en ejecucion, iniciado, iniciada, empezado, empezada, comenzado, comenzada""",
    State.PAUSED: """paused, stopped, interrupted, on hold, suspended, partial, partly done, partially done, pausado,
        pausada, en pausa, parado, parada, detenido, detenida, interrumpido, interrumpida, suspendido, parcial""",
    State.FINISHED: """finished, done, complete, completed, closed, ended, shipped, delivered, terminado, terminada,
        finalizado, finalizada, completado, completada, completo, completa, acabado, acabada, hecho, hecha, cerrado,
        cerrada, concluido, concluida, entregado, entregada""",
}
_STATE_OF = {phrase.strip(): state for state, phrases in _STATES.items() for phrase in phrases.split(",")}

_DONE = _set(
    "done completed complete finished produced made good confirmed booked reported output yield progress actual "
    "hecho hecha hechos hechas producido producida producidos producidas fabricado fabricada fabricados fabricadas "
    "terminado terminada terminados terminadas completado completada completadas realizado realizada realizadas "
    "manufactured built processed "
    "buenas buena avance progreso notificada confirmada real acumulado acumulada"
)
_LEFT = _set(
    "left remaining rest outstanding balance open pending restante restantes resto pendiente pendientes falta faltan "
    "faltante saldo"
)
_PERCENT = _set("% percent percentage pct porcentaje")
_STATUS = _set("status state estado estatus situacion")
_START = _set("start started begin began begun inicio iniciado comienzo empezado desde from")
_END = _set("end ended finish stop stopped completion fin final termino terminacion finalizacion hasta to")
_WHEN = _set("date time timestamp day at on fecha hora dia")
_REPORT = _set("booking booked posting posted report reported updated registro parte notificacion")
_QUANTITY = _set("qty quantity cantidad cant so far hasta ahora to be total cumulative running")
_NOT_FACTS = words.MONEY | _set(
    "planned plan scheduled expected estimated target due earliest latest scrap waste rejected setup "
    "previsto prevista planificado planificada programado programada estimado estimada entrega merma rechazo by por"
)
CUMULATIVE = _set("cumulative total far accumulated acumulado acumulada acumuladas")
# Without these, what is left of a header may name a stage.
ROLE_WORDS = (
    _DONE | _LEFT | _PERCENT | _STATUS | _START | _END | _WHEN | _QUANTITY | words.FILLERS | words.MEASURES | {"m"}
)
SHEET_WORDS = _set("progress bookings confirmations feedback done avance avances progreso partes fichajes")


def state_in(text: str) -> State | None:
    return _STATE_OF.get(" ".join(plain_words(text)))


def answer_in(text: str) -> State | None:
    """Also a yes or a no, as under 'Done?'."""
    word = fold(text)
    if word in words.YES or word in ("ok", "listo", "lista"):
        return State.FINISHED
    return State.NOT_STARTED if word in ("no", "n", "false", "falso") else state_in(text)


def progress_role(header: str, holds_moments: bool) -> Role | None:
    """'Finished' heads times as well as quantities, so the values have a say."""
    said = header_words(header)
    if said & _NOT_FACTS:
        return None
    if (holds_moments and not read_header(header).unit) or said <= _START | _END | _WHEN | {"actual", "real", "de"}:
        if said & _START:
            return Role.START
        if said & _END or said & _DONE - _REPORT - {"actual", "real"}:
            return Role.END
        return Role.REPORTED_AT if holds_moments and said and said <= _WHEN | _REPORT | words.FILLERS else None
    if said & _STATUS:
        return Role.STATUS
    if read_header(header).unit or said & {"time", "tiempo"}:
        return None  # hours that were worked say nothing about the part that is done
    if said & _PERCENT:
        return Role.PERCENT if (said & _DONE or said <= _PERCENT) and not said & _LEFT else None
    if said & _LEFT or said >= {"to", "do"} or said >= {"to", "go"}:
        return Role.LEFT
    return Role.DONE if said & _DONE and not said & {"weight", "peso"} else None
