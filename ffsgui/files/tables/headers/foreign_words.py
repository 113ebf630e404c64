"""Puts headers of other languages into English, word by word, so that one vocabulary reads them all."""

import re
import unicodedata
from functools import lru_cache

from ffsgui.model.typed_text import UNIT_OF_WORD

# In order: German, French, Italian, Portuguese, Dutch, Scandinavian, Polish, Czech, Turkish, Indonesian, Russian,
# Chinese, Japanese, Korean. A word that is also an English or Spanish one with another meaning is left out.
_UNITS = {
    "seconds": "sek sekunden sekunde secondes seconde secondi sekund sn saniye detik с сек секунд секунды 秒 초",
    "minutes": "mn minuten minuti minuter minut minuty dk dak dakika menit мин минут минуты 分钟 分鐘 分 분",
    "hours": "std stunde stunden heure heures ore uur uren tim timmar godz godziny hod saat sa jam ч час часы часов "
    "часа 小时 小時 時間 时 時 시간",
    "days": "tag tage jour jours giorni dagen dagar dni gun hari дн дни дней 天 일",
}
# These tell what a column holds, whatever else its header says.
_TELLING = {
    "quantity": "menge anzahl stuckzahl quantite qte quantita qta quantidade qtd qtde aantal hoeveelheid antal ilosc "
    "mnozstvi pocet miktar miktari adet adedi jumlah количество колво 数量 數量 产量 產量 個数 수량",
    "base quantity": "basismenge 基本数量 基本數量 基准数量 基准量 基数 基準数量 기준수량",
    "due date": "liefertermin lieferdatum endtermin termin fallig falligkeit frist echeance livraison scadenza "
    "consegna prazo vencimento leverdatum levertijd leveransdatum teslim teslimat срок 交期 交货期 交貨期 交货日期 "
    "交貨日期 交货日 交貨日 出货日期 出貨日期 出货日 出貨日 截止日期 交付日期 納期 纳期 납기일 납기",
    "price": "preis kosten wert betrag prix cout montant prezzo importo preco custo prijs pris cena fiyat tutar harga "
    "цена стоимость сумма 单价 單價 金额 金額 价格 價格 成本 単価 단가 금액",
    "customer": "kunde klant kund klient zakaznik musteri pelanggan клиент заказчик 客户 客戶 顧客 得意先 고객",
    "stock": "bestand lagerbestand giacenza estoque voorraad stok остаток 库存 庫存 在庫 재고",
    "setup time": "rustzeit rustzeiten reglage attrezzaggio omsteltijd stalltid przezbrojenie наладка "
    "наладки переналадка 换模 換模 换型 换线 換線 准备时间 準備時間 调机 段取り 段取 준비시간",
    "wait time": "liegezeit wartezeit attente attesa wachttijd bekleme ожидание ожидания 等待 待ち 대기",
    "move time": "transportzeit ubergangszeit transfert trasporto transporttijd tasima 搬运 搬運 转运 運搬 移動",
    "units/h": "每小时产量 每小時產量 小时产量 小時產量 每小时产能 每小時產能 小时产能 时产量 stundenleistung",
    "efficiency": "effizienz leistungsgrad nutzungsgrad zeitgrad efficacite efficience rendement efficienza "
    "wydajnosc verimlilik verim эффективность 效率 効率 稼动率 稼働率 효율",
    "speed": "geschwindigkeit vitesse cadence velocita velocidade snelheid predkosc hiz скорость производительность "
    "速度 속도",
    "priority": "prioritat priorite priorita prioridade prioriteit prioritet priorytet oncelik приоритет 优先级 優先級 "
    "优先 優先度 우선순위",
    "component": "komponente composant bestandteil bilesen компонент 子件 构成品 構成品",
    "done quantity": "gutmenge istmenge fertigmenge 完工数量 完成数量 完工數量 完成數量 已完成数 "
    "完成数 完了数 실적수량",
    "left quantity": "restmenge 剩余数量 剩餘數量 未完成数量 残数",
}
# These count only if every word of the header is known: 机器 is a machine, but 机器加工 is machining.
_PLAIN = {
    "order": "auftrag fertigungsauftrag bestellung commande ordre ordine commessa ordem encomenda opdracht zlecenie "
    "zamowienie zakazka siparis emri pesanan заказ заказа 订单 訂單 单号 單號 工单 工單 製令 制令 工件 作业 注文 受注 "
    "オーダー 製番 주문 오더",
    "no": "nummer nr numer cislo kodu kod номер код 编号 編號 号 號 番号 コード 번호",
    "product": "artikel produkt produit prodotto articolo produto artigo wyrob urun produk изделие продукт товар "
    "артикул 产品 產品 品名 品号 品號 料号 料號 物料 製品 品番 品目 제품 품목",
    "component": "组件 組件",
    "family": "familie famille famiglia rodzina aile семейство 品类 品類 类别 類別 系列 品種",
    "colour": "farbe couleur colore cor kleur kolor renk цвет 颜色 顏色 色 색상",
    "mould": "werkzeug moule stampo matrijs kalip 模具 金型 금형",
    "operation": "arbeitsgang vorgang stufe etape operazione operacao bewerking operacja operace islem operasyon asama "
    "операция этап 工序 阶段 階段 製程 工程 공정",
    "work center": "arbeitsplatz poste werkplek stanowisko pracoviste участок 工作中心 工位 作業区",
    "step": "schritt stap krok adim sira шаг 工步 序号 顺序 順序 순서",
    "machine": "maschine anlage macchina maskin maszyna stroj makine tezgah mesin станок машина оборудование 机器 機器 "
    "机台 機台 设备 設備 机床 機械 기계 설비",
    "machines": "maschinen macchine maszyny",
    "line": "linie ligne linha lijn linia hatti линия 生产线 生產線 产线 產線 线别 ライン 라인",
    "time": "zeit dauer bearbeitungszeit temps duree tempo durata duracao tijd duur tid czas cas doba sure suresi "
    "waktu время длительность 加工时间 加工時間 加工工时 作業時間 工时 工時 时间 時間 时长 工数 가공시간 작업시간 시간",
    "unit time": "stuckzeit einzelzeit taktzeit zykluszeit 单件工时 單件工時 单件时间 节拍 節拍 タクト "
    "サイクルタイム 사이클타임 цикл",
    "cycle": "ciclo zyklus サイクル",
    "per piece": "unitaire unitario 개당 单件 單件 個当たり",
    "fixed": "fix fixe fest feste fixzeit fisso fixo vast sabit 固定 고정",
    "variable": "variabel variabile variavel",
    "base": "basis",
    "unit": "einheit zeiteinheit unite unita eenheid birim единица 单位 單位 単位 단위",
    "piece": "stuck stk pezzo pezzi pz peca pecas stuk stuks szt ks parca шт 件 个 個 개",
    "per": "pro je par за на 每",
    "total": "gesamt summe gesamtzeit totale totaal somme summa razem celkem toplam итого всего 合计 合計 总计 總計 "
    "总 總 합계",
    "status": "statut etat stato situacao stav durum durumu статус состояние 状态 狀態 状態 ステータス 상태",
    "done": "fertig erledigt gefertigt gemeldet ruckgemeldet ruckgemeldete fabriquee 已生产 已生產 "
    "produite realise realisee fait faite terminee prodotta eseguita "
    "produzida produzido concluida gereed wykonano wykonana uretilen tamamlanan выполнено 已完成 完成 完工 完了 완료",
    "left": "offen offene reste residua kalan pozostalo",
    "release date": "freigabe bereitstellung disponibilite rilascio 到达时间 释放时间 投产日期 着手日",
    "weight": "gewichtung 权重 權重 重み 가중치",
    "weight kg": "poids waga agirlik вес 重量 중량",
    "date": "datum tarih tarihi tanggal дата 日期 日付",
    "description": "bezeichnung beschreibung bemerkung designation descrizione descricao omschrijving opis aciklama "
    "описание наименование 备注 備註 描述 備考 비고",
    "from": "von da od 从 從",
    "to": "nach vers naar 到 至",
    "after": "vorganger predecesseur predecessore 前置",
    "of": "der des du di do",
    "processing": "bearbeitung traitement lavorazione processamento обработки",
    "the": "le il",
}
_ENDINGS = ("menge", "anzahl", "termin", "preis", "kosten")  # of German compounds
_ASIAN = "぀-ヿ㐀-鿿가-힯"


def _by_word(table: dict[str, str]) -> dict[str, str]:
    return {word: english for english, words in table.items() for word in words.split()}


_UNIT_OF, _TELLING_OF = _by_word(_UNITS), _by_word(_TELLING)
# Also English words or initials, so in a header they are units only beside another foreign word.
_AMBIGUOUS_UNITS = {"std", "ore", "tag", "sa", "jam", "gun", "tim", "sn", "с"}
_IN_ANY_HEADER = _TELLING_OF | _by_word({"piece": _PLAIN["piece"]})
_ENGLISH_OF = _UNIT_OF | _by_word(_PLAIN) | _TELLING_OF
_ASIAN_WORDS = sorted((word for word in _ENGLISH_OF if re.match(f"[{_ASIAN}]", word)), key=len, reverse=True)
_WORD = re.compile(rf"{'|'.join(_ASIAN_WORDS)}|[{_ASIAN}]|[^\W\d_{_ASIAN}]+(?:-во)?")
_UNIT_PLACE = re.compile(r"(?<=[(\[/])\s*([^\W\d_]+)\.?\s*(?=[)\]/]|$)|(?<=[,_\s])([^\W\d_]+)\.?$")
_SHARED = {
    "quantity",
    "time",
    "machine",
    "operation",
    "date",
    "de",
    "in",
    "en",
    "base",
    "no",
    "id",
    "code",
    "total",
    "cycle",
    "transporte",
    "espera",
    "pour",
}
# Read word by word, these would mean something else.
_IDIOMS = (
    (re.compile(r"(?:poste|centre) de (?:charge|travail)|centro di lavoro", re.IGNORECASE), "work center"),
    (re.compile(r"reste [aà] (?:faire|produire|fabriquer)", re.IGNORECASE), "left quantity"),
    (re.compile(r"mat[eé]ria[ -]prima|mati[eè]re premi[eè]re|raw material", re.IGNORECASE), "component"),
)


def unaccented(word: str) -> str:
    word = word.replace("İ", "i").casefold().replace("ı", "i").replace("ł", "l").replace("-", "")
    if word < "Ѐ":  # other scripts keep their marks
        return "".join(sign for sign in unicodedata.normalize("NFKD", word) if not unicodedata.combining(sign))
    return word


def time_unit_in(text: str) -> str | None:
    """The unit that this word beside a number names, in any language."""
    word = text.strip().rstrip(".").lower()
    return (UNIT_OF_WORD.get(word) if word != "m" else None) or _UNIT_OF.get(unaccented(word))


@lru_cache(maxsize=256)
def unit_in_cell(text: str) -> str | None:
    """In a column of units of time, `m` is minutes too."""
    return UNIT_OF_WORD.get(text.lower().rstrip(".")) or time_unit_in(text)


def english_duration(text: str) -> str:
    """`1 h 30 min` for `1時間30分` or `1 Std. 30 Min.`"""
    return re.sub(r"([^\W\d]+)\.?", lambda it: f" {_UNIT_OF.get(unaccented(it[1]), it[1])} ", text)


@lru_cache(maxsize=4096)
def english_header(text: str) -> str:
    """The text itself, if none of its words is known here."""
    if idiom := next((english for pattern, english in _IDIOMS if pattern.fullmatch(text)), None):
        return idiom
    found = [unaccented(word) for word in _WORD.findall(text)]
    is_foreign = any(map(_is_foreign, found))

    def unit(match: re.Match[str]) -> str:
        word = unaccented(match[1] or match[2])
        is_sure = is_foreign or word not in _AMBIGUOUS_UNITS or (word == "std" and "." in match[0])
        is_time_itself = word in ("時間", "시간") and not match[1]  # also the word for hours
        return _UNIT_OF[word] if word in _UNIT_OF and is_sure and not is_time_itself else match[0]

    text = _UNIT_PLACE.sub(unit, text)
    if not is_foreign:
        return text
    known = (word in _ENGLISH_OF or word in _SHARED or word in UNIT_OF_WORD for word in found)
    table = _ENGLISH_OF if all(known) else _IN_ANY_HEADER

    def translated(match: re.Match[str]) -> str:
        word = unaccented(match[0])
        ending = next((it for it in _ENDINGS if word.endswith(it)), "")
        english = table.get(word) or table.get(ending)
        return f" {english} " if english else match[0]

    return re.sub(r"\s*/\s*", "/", " ".join(_WORD.sub(translated, text).split()))


def _is_foreign(word: str) -> bool:
    """Two Latin letters may be anything."""
    is_long_enough = len(word) > 2 or not word.isascii()
    return (word in _ENGLISH_OF and word not in _AMBIGUOUS_UNITS and is_long_enough) or word.endswith(_ENDINGS)
