"""The English and Spanish words that headers are made of, in lower case and without accents."""


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Whole headers by role, the likeliest first.
PHRASES = {
    "id": """job id, order id, production order, prod order, work order, orden produccion, orden fabricacion,
        orden trabajo, order, job, pedido, orden, trabajo, id, order no, order number, order nr, order #, job no,
        job number, job nr, job #, job name, order name, n pedido, no pedido, numero pedido, num pedido, n orden,
        no orden, numero orden, orders, jobs, pedidos, ordenes, trabajos, wo, mo, of, ot, po, so, ticket, folio,
        lot, batch, lote, tarea, task id, name,
        nombre, reference, ref, referencia, code, codigo, number, numero, no, nr, n, j, #""",
    "due": """due, due date, deadline, due dates, deadlines, fechas entrega,
        fecha entrega, fecha limite, vencimiento, entrega, plazo, plazo entrega,
        due time, duedate, due by, delivery date, needed on, needed by, need date, need by, required date, required by,
        date required, promised date, promised, requested date, delivery, delivery time, tiempo entrega, hora entrega,
        fecha compromiso, requirement date, requirements date, date needed, wanted date,
        ship date, ship by, target date, dd, dj, d j""",
    "release": """release, release date, release dates, release times,
        release time, ready, ready date, ready time, earliest start, available,
        available from, start after, can start,
        arrival, arrival time, arrival date, not before, liberacion, fecha liberacion, llegada,
        fecha llegada, tiempo llegada, disponible, disponible desde, disponibilidad, lanzamiento, rj, r j""",
    "weight": """weight, weights, pesos, peso,
        penalty, penalizacion, penalidad, ponderacion, importance, importancia, tardiness cost,
        late cost, lateness cost, delay cost, cost per day late, coste retraso, costo retraso, multa, wj, w j""",
    "priority": "priority, prioridad, prio, urgency, urgencia, rank",
    "family": """family, familia, product family, familia producto, setup family, setup group, setup class, setup type,
        mould, mold, molde, tool, tooling, die, troquel, matriz, herramienta, colour, color, recipe, receta,
        grade, format, formato, flavour, flavor, sabor, product type, tipo producto, product group, group, grupo,
        type, tipo, category, categoria, class, clase, shade, tono, alloy, aleacion, allergen, alergeno,
        product, producto, model, modelo, article, articulo, item, sku, part, pieza,
        material""",
    "machine": """machine, maquina, machine id, machine name, machine no, machine number, assigned machine, resource,
        recurso, line, linea, line id, line name, line code, production line, equipment, equipo,
        machines allowed, allowed machines, eligible machines, possible machines, compatible machines, allowed lines,
        eligible lines, possible lines, compatible lines, maquinas posibles, lineas posibles""",
    "setup": """setup, setup time, set up, set up time, changeover, changeover time, change over, change over time,
        preparacion, tiempo preparacion, cambio, tiempo cambio, tiempo setup, alistamiento, tiempo alistamiento,
        make ready, make ready time, puesta a punto, c o, c o time, tiempo ajuste, montaje molde, clean down""",
    "quantity": """quantity, qty, cantidad, cant, order qty, order quantity, units, unidades, pieces, piezas, pcs, uds,
        surface, superficie, area, volume, volumen, lot size, batch size, demand, demanda, amount, ordered""",
    "speed": "speed, velocidad, rate, throughput, output rate, production rate, run rate, cadencia, rendimiento, ritmo",
    "piece-time": "cycle time, cycle, tiempo ciclo, ciclo, unit time, piece time, time per unit, "
    "time per piece, time cycle, per piece time",
    "cavities": "cavities, cavity, no cavities, cav, cavidades, n cavidades, pieces per cycle, piezas por ciclo",
    "unit": "time unit, time units, unidad tiempo, uom, unit, unidad, unit measure, unidad medida, um",
    "time": """processing time, process time, tiempo proceso, tiempo procesamiento, tiempo procesado, proc time,
        run time, runtime, production time, tiempo produccion, operation time, tiempo operacion, machine time,
        machine hours, tiempo maquina, horas produccion, horas proceso,
        duration, duracion, time, tiempo, processing, hours, horas, minutes, minutos,
        min, mins, hrs, seconds, segundos, pt, pj, p j, p""",
    "stage": """stage, etapa, work center, work centre, workcenter, workcentre, centro trabajo, workstation, station,
        estacion, stage name, stage id, process, proceso, department, departamento, seccion, fase, phase, operation,
        operacion, operation name, op, stages, etapas, task,
        work ctr, wc, ctro trabajo, puesto trabajo, puesto""",
    "step": "step, paso, sequence, seq, secuencia, operation no, operation number, op no, operation id, op id, step no",
    "count": """machines, maquinas, number machines, no machines, num machines, machine count, numero maquinas,
        n maquinas, no maquinas, cantidad maquinas, parallel machines, # machines, count""",
    "starts-with": """starts with, initial family, current family, initial setup, current setup, initial colour,
        initial color, current colour, current color, familia inicial, familia actual, color inicial""",
    "from": "from, desde, de, previous, before, anterior, origen, predecessor",
    "to": "to, hasta, a, hacia, next, after, siguiente, destino, successor",
}

FILLERS = _set("de del la el of the en at for on in para")
CODE_WORDS = _set("id no n nr nro num number numero code codigo name nombre #")
WORKPLACES = _set("center centre centro ctr ctro wc workcenter workcentre workstation station estacion puesto")
FROM_WORDS = _set("from desde previous prev anterior origen")
TO_WORDS = _set("to hasta hacia a next siguiente destino")
MASS_UNITS = _set("kg kgs g lb lbs t ton tons tonnes kilos toneladas")
OF_GOODS = _set("net gross total unit piece item part product shipping neto bruto unitario unidad pieza producto")
MEASURES = MASS_UNITS | _set("mm cm km m2 m3 kn kw l ml % $ € £ eur usd gbp pcs")
PIECES = "units?|pieces?|pcs?|parts?|items?|ea|each|u|uds?|und|unidad|pieza|pzas?|pz"
WHOLE_JOB = _set("batch lot order job run load lote pedido orden trabajo carga tanda")
NOT_PIECES = WHOLE_JOB | _set(
    "max week month year shift machine stage step operation op operator setup changeover "
    "semana mes turno maquina etapa operacion operario cambio"
)
# What a quantity may be counted in.
COUNTED_IN = (MASS_UNITS - _set("t g")) | _set(
    "cases cartons boxes pallets bottles sheets copies metres meters yards feet litres liters gallons "
    "cajas palets botellas hojas pliegos ejemplares metros litros galones"
)
QUANTITY_UNITS = COUNTED_IN | _set("m m2 m3 ft l t g pc pcs ea units pieces u ud uds unidades piezas pzas")
SURFACE = _set("surface superficie area m2")
# A speed in one of these words divides the column that has another of the same set.
MEASURED_IN = (
    SURFACE,
    MASS_UNITS - _set("t g"),
    _set("volume volumen litres liters litros l m3 gallons galones"),
    _set("length longitud largo metres meters metros m yards feet"),
    _set("quantity qty cantidad units unidades pieces piezas pcs uds"),
)
# These are the quantity, and the speed, only if nothing else is.
SIZES = _set("size tamano length longitud largo pages paginas pallets palets boxes cajas cartons bultos")
OUTPUT = _set("output capacity production productivity performance capacidad produccion productividad")
# Over names, these head a column of machines.
MACHINE_NOUNS = _set(
    "press cell asset oven furnace kiln lathe extruder printer loom reactor mixer tank "
    "prensa celula celda horno torno extrusora inyectora impresora telar tanque"
)
# Families, or else steps of production.
TOOLS = _set("mould mold molde die troquel colour color")
# Beside a job's number, these count its lines.
ORDER_LINES = _set("line linea pos position posicion item renglon partida")
# A column of dates with one of these is no due date.
NOT_DUE = _set(
    "order ordered created creation entry entered received booked start started begin issue issued invoice posting "
    "document doc printed updated modified changed last actual expiry pedido orden creacion alta ingreso entrada "
    "recepcion registro inicio comienzo emision factura documento solicitud modificacion real caducidad"
)
WEEKDAYS = _set(
    "monday tuesday wednesday thursday friday saturday sunday lunes martes miercoles jueves viernes sabado domingo"
)
# Several columns that all have headers of one of these sets hold quantities, by day or by size.
BREAKDOWNS = (
    WEEKDAYS | _set("mon tue wed thu fri sat sun lun mar mie jue vie sab dom mo di mi do fr sa so"),
    _set("xxs xs s m l xl xxl xxxl 2xl 3xl"),
)

_TIME = _set("time times tiempo tiempos duration duracion processing proc hours hrs horas minutes minutos")
_SETUP = _set("setup setups changeover changeovers change makeready smed preparacion cambio alistamiento")
MONEY = _set(
    "price prices precio cost costs coste costo costes costos value valor revenue profit margin margen importe "
    "discount descuento dto pvp fee fees freight flete portes deposit anticipo commission comision budget presupuesto "
    "wage wages salary salario tariff tarifa credit credito beneficio ingresos amt euros eur usd gbp dollars $ € £"
)
COSTS = _set("cost costs coste costo fee")
LATE = _set("late lateness tardiness delay retraso atraso demora tardanza")
_DERIVED = _set(
    "total totals totales sum suma gross net bruto neto lead slack holgura wait waiting espera queue idle flow "
    "completion tardiness tardanza lateness retraso late delay remaining actual average promedio makespan transfer "
    "planned start end finish inicio fin atraso demora overdue age antiguedad transit transito terms payment pago "
    "quoted booked spent left until since variance real reales"
)
_DUE = _set(
    "due deadline needed promise promised required reqd delivery commit "
    "vencimiento vence entrega limite tope requerida prometida compromiso necesidad"
)
_RELEASE = _set(
    "release released earliest arrival ready available llegada liberacion disponible disponibilidad temprano"
)
# Times with these words are the processing times only if no others are.
WORK_LEFT = _set(
    "total totales planned remaining net required estimated est std standard "
    "neto planificado planificadas previsto previstas estimado estimadas estandar requeridas"
)
NO_WORK = (_DERIVED | _SETUP | MONEY | _set("date fecha")) - WORK_LEFT
_NOT_QUANTITY = _set("stock treatment tratamiento finish finishing grinding coating prep preparation")
_OTHER = _set(
    "customer client cliente supplier proveedor note notes nota notas comment comments comentario comentarios remarks "
    "observaciones description descripcion status estado plant planta site location ubicacion warehouse almacen zip "
    "postal postcode phone telefono invoice factura year ano month mes week semana date fecha stock inventory width "
    "ancho height alto altura length largo longitud thickness espesor diameter diametro size talla tamano pallets "
    "palets boxes cajas temperature temperatura version revision rev index row fila unnamed operator operators "
    "operario operarios workers shift turno currency moneda sales region account cuenta percent score rating capacity "
    "capacidad efficiency availability scrap yield position pos batch lot lote code codigo number numero no nr id ref "
    "outstanding pending pendiente backlog billing building booking opening closing ranking shipped delivered "
    "pages paginas gsm gramaje colours colors colores inks tintas gauge calibre density densidad viscosity viscosidad "
    "sector zone zona route ruta store tienda branch sucursal dock cartons bultos monto saldo balance tax vat iva "
    "cust debtor vendor buyer salesperson vendedor albaran remision serial barcode ean distance distancia depth "
    "operations steps operaciones pasos packs rolls rollos"
)
EFFICIENCY = _set("efficiency eff effic oee eficiencia eficacia")
COMPONENTS = _set("component components comp componente componentes ingredient ingrediente bom insumo")

# For longer headers: the first line with one of its keywords, and none of its exceptions, gives the role.
KEYWORDS = (
    ("weight", _set("penalty penalizacion penalidad ponderacion"), _set("total")),
    ("ignore", COMPONENTS, _TIME | _set("assembly prep placement")),
    ("ignore", MONEY | EFFICIENCY, _set("")),
    ("ignore", _set("count %"), _TIME | _set("machine machines order")),
    ("due", _DUE, _set("qty quantity cantidad week semana hours hrs horas minutes minutos")),
    ("due", _set("due deadline vencimiento entrega delivery limite"), _set("qty quantity cantidad week semana")),
    ("release", _RELEASE, _set("qty quantity cantidad stock hours horas")),
    ("ignore", _set("available disponible disponibles capacity capacidad"), _set("")),
    ("ignore", _DERIVED - _set("finish"), _set("qty quantity cantidad weight")),
    ("setup", _SETUP, _set("family familia group grupo type")),
    ("speed", _set("speed velocidad rate throughput cadencia"), _set("scrap")),
    ("time", _TIME, _set("date fecha")),
    ("priority", _set("priority prioridad"), _set("weight peso")),
    ("weight", _set("weight peso"), _set("")),
    ("quantity", _set("quantity qty cantidad cant surface superficie units unidades pieces piezas"), _NOT_QUANTITY),
    ("family", _set("family familia mould mold molde colour color"), _set("")),
    ("id", _set("order job pedido orden trabajo"), _set("date fecha type tipo status estado size")),
    ("machine", _set("machine maquina"), _set("type tipo")),
    ("family", _set("product producto material item article articulo part sku tool"), _set("")),
    ("ignore", _OTHER, _set("")),
)

# Dropped from a header to get the name of its stage.
NOT_IN_NAMES = _TIME | _SETUP | WORK_LEFT | _set("machine maquina run rate speed velocidad")

# The names of production steps are one of these stems, perhaps with an ending.
ANY_STEP = _set("stage etapa station estacion process proceso step paso fase op operation operacion")
PROCESSES = ANY_STEP | _set(
    "cut cutt sew pack packag paint weld drill mill turn lath grind assembl inspect test print dry wash mix fill "
    "label labell press bend polish coat cure curing cast roll saw sand finish bak cook cool heat dye weav spinn stamp "
    "form punch laser machining prep prepar bind fold glu laminat extrud extrus deburr anodiz anodis galvaniz plating "
    "spray blast blend bottl seal wrap wrapp trim trimm edging solder temper anneal forg knit iron oven kiln clean "
    "glaz ream hon proof prim chill freez slic knead embroider hem stitch rivet engrav etch braz crimp "
    "quench rins sort shear rewind slitt qc "
    "tejed tintor peg cocc "
    "cort costur cosido empac empaqu empaquet embal envas pint sold taladr fres torn rectific ensambl montaj inspecc "
    "prueb impres secad lavad mezcl llenad etiquet prens dobl pleg pul acab horn lij tenid tej lamin troquel rebobin "
    "mecaniz confecc planch barniz lac embotell fund"
)
ENDINGS = _set("e y s es ed er ing ion ation a o as ado ido eado ura adura aje acion icion ora adora eria uria")

TOTAL_LABELS = _set("total totals totales subtotal subtotals sum suma sumas average mean promedio media")
INITIAL_LABELS = {
    *("initial", "initial setup", "initial state", "start", "first", "first job", "none", "empty", "idle", "clean"),
    *("inicial", "inicio", "estado inicial", "primero", "ninguno", "vacio", "0", "j 0", "j0", ""),
}
EVERY = _set("all any * todas todos cualquiera")
NO_VALUE = _set("- – — -- n/a na n.a. n/d none null nan")
PRODUCT_HEADERS = _set("product producto item article articulo artículo sku part pieza model modelo")
YES = _set("yes y x si sí s true verdadero 1 ✓ ✔ ☑ ja oui sim evet tak да 是 はい ○ ●")
PRIORITY_WORDS = {
    **dict.fromkeys(_set("low lo baja bajo niedrig basse bassa baixa laag dusuk 低"), 1),
    **dict.fromkeys(_set("medium med mid normal standard media medio mittel moyenne orta 中 普通"), 2),
    **dict.fromkeys(_set("high hi alta alto hoch haute hoog yuksek 高"), 3),
    **dict.fromkeys(_set("urgent rush critical urgente critica dringend acil 紧急 緊急"), 4),
}
