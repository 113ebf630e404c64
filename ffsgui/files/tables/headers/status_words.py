"""What the status of an order says about whether it is still to be made."""

import re
from enum import Enum, auto
from functools import lru_cache

from ffsgui.files.tables.headers.foreign_words import unaccented


class Status(Enum):
    OPEN = auto()
    ON_HOLD = auto()
    FINISHED = auto()
    CANCELLED = auto()

    @property
    def is_closed(self) -> bool:
        return self in (Status.FINISHED, Status.CANCELLED)


# A status is made of these words, or of their beginnings where they end in *. The codes in capitals are SAP's.
_WORDS = {
    Status.CANCELLED: """cancel* void* deleted deletion obsolete withdrawn aborted scrapped rejected rechazad*
        anulad* eliminad* borrad[oa] baja storn* geloscht loschk* loschv*
        abgebrochen annul* supprim* geannuleerd anulowan* zrusen* iptal batal dibatalkan отмен*
        аннулирован* DLFL DLT CANC 取消 作废 作廢 キャンセル 中止 취소""",
    Status.FINISHED: """closed finished done complete completed ended shipped delivered invoiced dispatched despatched
        fulfilled archived produced cerrad* terminad* finalizad* completad* complet[oa] acabad* hech[oa] concluid*
        entregad* facturad* enviad* despachad* servid[oa] fabricad* abgeschlossen erledigt fertig geschlossen beendet
        fertiggem* fertiggest* endruckgem*
        geliefert termine* cloture* clos close ferme* solde* livre* fini chius* completat* terminat[oa] evas[oa] finit*
        fechad* encerrad* entregue gereed afgerond gesloten voltooid zakonczon* zamkniet* dokoncen* tamamlandi kapali
        kapandi bitti selesai закрыт* заверш* выполнен выполнено готов TECO CLSD CNF DLV 完成 完工 关闭 關閉 结案 結案
        已发货 完了 終了 완료 마감""",
    Status.ON_HOLD: "hold blocked suspended paused stopped bloque* suspendid* retenid* pausa* gesperrt 暂停 保留",
    Status.OPEN: """open opened new planned firm firmed released started scheduled confirmed approved active progress
        process production running waiting pending queued queue ready created draft wip todo ok late overdue rush urgent
        green amber yellow red
        normal ongoing abiert* nuev* planificad* programad* liberad* lanzad* pendiente* curso proceso confirmad*
        aprobad* activ* iniciad* espera cread* offen freigegeben geplant neu arbeit bearbeitung begonnen eroffnet
        ouvert* cours lance* planifie* attente apert* corso rilasciat* abert* andamento pendente gepland bezig otwart*
        toku acik devam bekliyor открыт* работе новый запланирован* REL CRTD PCNF PDLV 进行 進行 生产中 生產中 下达 计划
        新建 待 仕掛 進捗 진행 대기""",
}
# With one of these, even "finished" leaves work to do.
_UNFINISHED = re.compile(
    r"\b(?:not|no|non|nicht|sin|nao|niet|nie|не|un|to|be|por|pendiente|partly|partial\w*|part|parcial\w*|teil\w*|"
    r"partiel\w*|parzial\w*|частично|almost|half|material\w*|setup|design|artwork|proof|ready)\b|[未待]|部分|一部|미"
)


def _pattern(text: str) -> re.Pattern[str]:
    def part(word: str) -> str:
        return word if word[0] > "⺀" else rf"\b{word.lower()}\b".replace("*", r"\w*")  # Asian words have no gaps

    return re.compile("|".join(map(part, text.split())))


_PATTERNS = {status: _pattern(text) for status, text in _WORDS.items()}


@lru_cache(maxsize=1024)
def status_in(text: str) -> Status | None:
    """`None` for words that are not known. 'Printing done' says nothing about the whole order."""
    if text.casefold() == "ferme":  # a firm order, unlike the closed 'fermé'
        return None
    text = " ".join(map(unaccented, re.findall(r"[^\W\d_]+", text[:80].replace("\u0307", ""))))
    status = next((status for status, pattern in _PATTERNS.items() if pattern.search(text)), None)
    if _UNFINISHED.search(text) and status is not Status.CANCELLED:
        return Status.ON_HOLD if status is Status.ON_HOLD else Status.OPEN
    if status is Status.FINISHED and (rest := _PATTERNS[status].sub("", text).split()):
        return status if all(map(_goes_with_finished, rest)) else None
    return status


def _goes_with_finished(word: str) -> bool:
    """As in 'Technically completed', or SAP's 'REL CNF MACM'."""
    return (len(word) < 5 and word not in ("cut", "sew", "weld", "saw", "mix")) or word.startswith(
        ("tech", "tecn", "order", "orden", "pedido", "full", "total", "auftrag", "product", "short", "early", "manual")
    )
